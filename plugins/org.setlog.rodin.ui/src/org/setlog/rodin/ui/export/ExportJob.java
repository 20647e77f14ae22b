package org.setlog.rodin.ui.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.IRodinProject;
import org.rodinp.core.RodinCore;
import org.setlog.eventb.export.Export;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Projects;
import org.setlog.rodin.workspace.Builds;

/** Translates the selected components. It writes nothing. */
final class ExportJob extends Job {
  static final String TITLE = "Export to {log}";

  private final Kind kind;
  private final List<Object> selection;
  private final BiConsumer<List<Draft>, List<String>> next;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  /** Unless the job is cancelled, {@code next} gets the drafts and the remarks for the user. */
  ExportJob(Kind kind, List<Object> selection, BiConsumer<List<Draft>, List<String>> next) {
    super(TITLE);
    this.kind = kind;
    this.selection = selection;
    this.next = next;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, monitor);
      Set<IInternalElement> components = components();
      if (components.isEmpty()) {
        remarks.add("The selection holds no machine.");
      }
      SubMonitor progress = SubMonitor.convert(monitor, components.size());
      for (IInternalElement component : components) {
        progress.subTask(component.getElementName());
        export(component, progress.split(1));
      }
      progress.checkCanceled();
    } catch (CoreException e) {
      return e.getStatus();
    } catch (InterruptedException | OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    }
    next.accept(drafts, List.copyOf(remarks));
    return Status.OK_STATUS;
  }

  private Set<IInternalElement> components() throws CoreException {
    Set<IInternalElement> components = new LinkedHashSet<>();
    for (Object selected : selection) {
      Object element = selected instanceof IProject folder ? RodinCore.valueOf(folder) : selected;
      if (element instanceof IRodinProject project) {
        Arrays.stream(project.getRodinFiles())
            .map(IRodinFile::getRoot)
            .sorted(Comparator.comparing(IInternalElement::getElementName))
            .forEach(components::add);
      } else if (element instanceof IInternalElement component) {
        components.add(component);
      }
    }
    components.removeIf(component -> !kind.takes(component));
    return components;
  }

  private void export(IInternalElement component, IProgressMonitor progress) {
    String name = component.getElementName();
    IProject project = component.getResource().getProject();
    IPath folder = project.getLocation();
    if (folder == null) {
      remarks.add(name + " is not exported: its project is not on a local disk.");
      return;
    }
    try {
      // The rule keeps Rodin's builder from rewriting the files while they are read.
      Export export =
          Builds.between(
              project, progress::isCanceled, () -> kind.export(folder.toFile().toPath(), name));
      drafts.add(Draft.of(project, export));
      if (!project.getWorkspace().isAutoBuilding()) {
        for (String changed : Projects.at(folder.toFile().toPath()).get(0).outOfDate()) {
          remarks.add(changed + " has changes that Rodin has not built yet.");
        }
      }
      if (component.getRodinFile().hasUnsavedChanges()) {
        remarks.add(name + " has unsaved changes.");
      }
    } catch (InputException | CoreException | IOException e) {
      remarks.add(name + " is not exported: " + e.getMessage());
    }
  }
}
