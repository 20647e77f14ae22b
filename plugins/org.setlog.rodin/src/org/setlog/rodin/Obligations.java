package org.setlog.rodin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IPOSource;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.IRodinProject;
import org.rodinp.core.RodinCore;

/** The obligations that an element of a view stands for. */
final class Obligations {
  private Obligations() {}

  static Optional<IRodinElement> elementOf(Object selected) {
    if (selected instanceof IResource resource) {
      return Optional.ofNullable(RodinCore.valueOf(resource)).filter(IRodinElement::exists);
    }
    return Optional.ofNullable(Adapters.adapt(selected, IRodinElement.class));
  }

  /** For an event or an invariant, those that come from it. */
  static List<IPSStatus> of(IRodinElement element) throws CoreException {
    List<IPSStatus> found = new ArrayList<>();
    if (!element.exists()) {
      return found;
    }
    if (element instanceof IPSStatus status) {
      found.add(status);
    } else if (element instanceof IRodinProject project) {
      List<IRodinFile> files = new ArrayList<>(List.of(project.getRodinFiles()));
      files.sort(Comparator.comparing(IRodinFile::getElementName));
      for (IRodinFile file : files) {
        if (file.getRoot() instanceof IPSRoot statuses) {
          found.addAll(of(statuses));
        }
      }
    } else if (element instanceof IRodinFile file) {
      found.addAll(of(file.getRoot()));
    } else if (element instanceof IInternalElement part
        && part.getRoot() instanceof IEventBRoot root
        && root.getPSRoot().exists()) {
      for (IPSStatus status : root.getPSRoot().getStatuses()) {
        if (part.equals(root) || comesFrom(status, part)) {
          found.add(status);
        }
      }
    }
    return found;
  }

  private static boolean comesFrom(IPSStatus status, IRodinElement part) throws CoreException {
    for (IPOSource source : status.getPOSequent().getSources()) {
      if (part.equals(source.getSource()) || part.isAncestorOf(source.getSource())) {
        return true;
      }
    }
    return false;
  }
}
