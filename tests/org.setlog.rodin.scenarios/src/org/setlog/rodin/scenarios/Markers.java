package org.setlog.rodin.scenarios;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ILabeledElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinCore;

/** Setlog's markers in a project. */
public final class Markers {
  private Markers() {}

  public static List<IMarker> in(IProject project) {
    try {
      return Arrays.stream(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .filter(marker -> marker.getAttribute(IMarker.MESSAGE, "").startsWith("setlog"))
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Each as {@code File.bum/event/label: message}, sorted. */
  public static List<String> described(IProject project) {
    return in(project).stream().map(Markers::describe).sorted().toList();
  }

  private static String describe(IMarker marker) {
    String labels = "";
    try {
      for (IRodinElement element = RodinCore.valueOf(marker.getAttribute("element", ""));
          element instanceof ILabeledElement labelled;
          element = element.getParent()) {
        labels = "/" + labelled.getLabel() + labels;
      }
    } catch (CoreException e) {
      labels = "/(gone)";
    }
    return marker.getResource().getName()
        + labels
        + marker.getAttribute(IMarker.MESSAGE, "setlog").substring("setlog".length());
  }
}
