package org.setlog.rodin.ui.results;

import java.util.Collection;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.progress.IProgressConstants;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.Settings;
import org.setlog.rodin.review.ReviewJob;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.UiThread;

/** Starts Prove with setlog, and remembers how its last run ended. Call it on the UI thread. */
public final class Runs {
  private static int running;
  private static String last = "";

  private Runs() {}

  public static void start(Collection<?> elements, Settings settings) {
    ProveJob job =
        new ProveJob(elements, settings, attempt -> ReviewJob.record(attempt, settings.limit()));
    job.setProperty(IProgressConstants.ICON_PROPERTY, Icon.SETLOG.descriptor());
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent done) {
            // Eclipse itself reports a job that has failed.
            String ending =
                done.getResult().matches(IStatus.ERROR) ? "It failed." : job.summary().text();
            UiThread.later(
                () -> {
                  running--;
                  last = ending;
                  ResultsView.reveal();
                });
          }
        });
    running++;
    job.schedule();
  }

  static boolean isRunning() {
    return running > 0;
  }

  /** Empty before the first run. */
  static String describe() {
    return isRunning()
        ? "Prove with setlog is running."
        : last.isEmpty() ? "" : "Last run of Prove with setlog: " + last;
  }
}
