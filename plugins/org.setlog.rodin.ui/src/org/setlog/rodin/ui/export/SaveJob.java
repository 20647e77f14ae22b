package org.setlog.rodin.ui.export;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.setlog.rodin.ui.UiThread;
import org.setlog.rodin.workspace.Builds;

/** Writes the drafts, and shows what came of them. */
final class SaveJob extends Job {
  private final IWorkbenchWindow window;
  private final List<Draft> drafts;
  private final List<String> remarks;

  SaveJob(IWorkbenchWindow window, List<Draft> drafts, List<String> remarks) {
    super(ExportJob.TITLE);
    this.window = window;
    this.drafts = drafts;
    this.remarks = new ArrayList<>(remarks);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    List<Draft> written = new ArrayList<>();
    for (Draft draft : drafts) {
      try {
        Builds.between(
            ResourcesPlugin.getWorkspace().getRoot(),
            monitor::isCanceled,
            () -> {
              draft.write();
              return written.add(draft);
            });
        remarks.addAll(draft.omissions());
      } catch (CoreException e) {
        remarks.add(draft.name() + " is not written: " + e.getMessage());
      }
    }
    UiThread.later(() -> ResultDialog.show(window, written, remarks));
    return Status.OK_STATUS;
  }
}
