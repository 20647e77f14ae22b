package org.setlog.rodin.headless;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eventb.core.ILabeledElement;
import org.eventb.core.IPSRoot;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.setlog.rodin.workspace.FindingMarkers;

/** A folder as a project of the workspace, for as long as it is worked on. It is not copied. */
record ImportedProject(IProject project, boolean temporary) implements AutoCloseable {
  static ImportedProject of(Path folder) throws CoreException, BadInput {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IProject known : workspace.getRoot().getProjects()) {
      if (folder.equals(realPath(known.getLocation()))) {
        return new ImportedProject(known, false);
      }
    }
    IProject project = workspace.getRoot().getProject(String.valueOf(folder.getFileName()));
    if (project.exists()) {
      throw new BadInput(
          folder + ": the workspace has another project of that name; use another -data");
    }
    IProjectDescription description = workspace.newProjectDescription(project.getName());
    // Eclipse refuses to be told the place that it would choose itself.
    if (!Objects.equals(folder.getParent(), realPath(workspace.getRoot().getLocation()))) {
      description.setLocationURI(folder.toUri());
    }
    project.create(description, null);
    return new ImportedProject(project, true);
  }

  private static @Nullable Path realPath(@Nullable IPath location) {
    try {
      return location == null ? null : location.toFile().toPath().toRealPath();
    } catch (IOException missing) {
      return null;
    }
  }

  /** Trusts no derived file. Gives the errors, each as {@code file: message}. */
  List<String> build() throws BadInput, CoreException, InterruptedException {
    project.open(null);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    if (!project.hasNature(RodinCore.NATURE_ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(description.getNatureIds()), Stream.of(RodinCore.NATURE_ID))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
    if (Stream.of(project.getDescription().getBuildSpec())
        .noneMatch(command -> RodinCore.BUILDER_ID.equals(command.getBuilderName()))) {
      throw new BadInput(
          pathOf(project.getFile(IProjectDescription.DESCRIPTION_FILE_NAME))
              + ": the builder "
              + RodinCore.BUILDER_ID
              + " is missing or turned off");
    }
    List<IResource> unbuilt = FreshBuild.run(project);
    List<String> errors = errors();
    return errors.isEmpty()
        ? unbuilt.stream().map(source -> pathOf(source) + ": Rodin did not build it").toList()
        : errors;
  }

  int countObligations() throws CoreException {
    int count = 0;
    for (IRodinFile file : Objects.requireNonNull(RodinCore.valueOf(project)).getRodinFiles()) {
      if (file.getRoot() instanceof IPSRoot statuses) {
        count += statuses.getStatuses().length;
      }
    }
    return count;
  }

  private static String pathOf(IResource resource) {
    return resource.getLocation().toOSString();
  }

  /** Not our own findings, which a workbench may have left in the workspace. */
  private List<String> errors() throws CoreException {
    List<String> messages = new ArrayList<>();
    for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
      if (marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO) == IMarker.SEVERITY_ERROR
          && !marker.isSubtypeOf(FindingMarkers.FINDING)) {
        messages.add(
            pathOf(marker.getResource())
                + ": "
                + place(marker)
                + marker.getAttribute(IMarker.MESSAGE, ""));
      }
    }
    Collections.sort(messages);
    return messages;
  }

  /** Such as {@code open/grd1: }. */
  private static String place(IMarker marker) throws CoreException {
    Deque<String> labels = new ArrayDeque<>();
    String handle = marker.getAttribute("element", "");
    for (IRodinElement element = handle.isEmpty() ? null : RodinCore.valueOf(handle);
        element != null;
        element = element.getParent()) {
      if (element instanceof ILabeledElement labelled && labelled.exists() && labelled.hasLabel()) {
        labels.addFirst(labelled.getLabel());
      }
    }
    return labels.isEmpty() ? "" : String.join("/", labels) + ": ";
  }

  @Override
  public void close() throws CoreException {
    if (temporary) {
      project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
    }
  }
}
