package org.setlog.rodin;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.setlog.rodin.review.ReviewJob;
import org.setlog.rodin.workspace.Builds;

/**
 * Starts to follow the builds, and ends our jobs when Rodin closes, while they can still save their
 * work.
 */
public final class Activator implements BundleActivator {
  /** Their family. */
  public static final String JOBS = "org.setlog.rodin.jobs";

  /** The family of the jobs that the user, or a build, is waiting for. */
  public static final String ASKED = "org.setlog.rodin.asked";

  @Override
  public void start(BundleContext context) {
    Builds.startWatching();
    ReviewJob.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    ReviewJob.stop();
    Job.getJobManager().cancel(JOBS);
    Job.getJobManager().join(JOBS, null);
    Builds.stopWatching();
  }
}
