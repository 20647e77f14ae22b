package org.setlog.rodin.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eventb.core.IPSRoot;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.files.Projects;
import org.setlog.eventb.model.Source;

/**
 * A project as the command line reads it, from its files on disk. That takes no lock, and leaves
 * Rodin's own caches alone.
 */
public final class ProjectFiles {
  private static final List<String> MODEL = List.of("bum", "buc", "bcm", "bcc", "bpo");

  private ProjectFiles() {}

  public static boolean isRodins(IProject project) {
    try {
      return project.isOpen() && project.hasNature(RodinCore.NATURE_ID);
    } catch (CoreException closed) {
      return false;
    }
  }

  /** Empty if it has no component, or is not on a local disk. */
  public static Optional<Project> of(IProject project) {
    IPath folder = project.getLocation();
    try {
      if (folder == null) {
        return Optional.empty();
      }
      // Rodin ignores the folders below a project.
      Path path = folder.toFile().toPath();
      return Projects.at(path).stream()
          .filter(found -> found.location().equals(path.toString()))
          .findFirst();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Those of one component by name; none if its file cannot be read. */
  public static Map<String, Obligation> obligations(IProject project, String component) {
    Map<String, Obligation> byName = new HashMap<>();
    Optional<Project> files = of(project);
    try {
      if (files.isPresent()) {
        files
            .get()
            .component(component)
            .read()
            .forEach(obligation -> byName.put(obligation.name(), obligation));
      }
      return byName;
    } catch (InputException e) {
      return Map.of();
    }
  }

  /** Differs whenever the component, or what Rodin generates from it, has changed. */
  public static List<Long> modelStamp(IProject project, String component) {
    return MODEL.stream()
        .flatMap(extension -> stamp(project, component, extension).stream())
        .toList();
  }

  /** The time is part of it, since the count starts again when a file is deleted and made anew. */
  public static List<Long> stamp(IProject project, String component, String extension) {
    IFile file = project.getFile(component + "." + extension);
    return List.of(file.getModificationStamp(), file.getLocalTimeStamp());
  }

  /** The element, or the root of its file. It need not exist. */
  public static Optional<IRodinElement> element(IProject project, Source source) {
    IRodinFile file = RodinCore.valueOf(project.getFile(source.file()));
    if (file == null || source.path().isEmpty()) {
      return Optional.ofNullable(file).map(IRodinFile::getRoot);
    }
    return Optional.ofNullable(RodinCore.valueOf(file.getHandleIdentifier() + source.path()));
  }

  /** The root of the component's file of statuses. It need not exist. */
  public static IPSRoot statuses(IProject project, String component) {
    return (IPSRoot)
        Objects.requireNonNull(RodinCore.valueOf(project.getFile(component + ".bps"))).getRoot();
  }
}
