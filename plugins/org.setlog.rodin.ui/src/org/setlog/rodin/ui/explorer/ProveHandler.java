package org.setlog.rodin.ui.explorer;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.progress.IProgressConstants;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.UiThread;

/** Prove with setlog: starts the job on the selection, and shows its summary. */
public final class ProveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    List<Object> elements =
        Arrays.stream(HandlerUtil.getCurrentStructuredSelection(event).toArray())
            .filter(ProveJob::accepts)
            .toList();
    ProveJob job = new ProveJob(elements);
    job.setProperty(IProgressConstants.ICON_PROPERTY, Icon.SETLOG.descriptor());
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent done) {
            // Eclipse itself reports a job that has failed.
            if (!done.getResult().matches(IStatus.ERROR)) {
              UiThread.later(() -> SummaryDialog.show(window, job.summary()));
            }
          }
        });
    job.schedule();
    return null;
  }
}
