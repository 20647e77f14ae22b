package org.setlog.rodin;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Ends our jobs when Rodin closes, while they can still save their work. */
public final class Activator implements BundleActivator {
  /** Their family. */
  public static final String JOBS = "org.setlog.rodin.jobs";

  @Override
  public void start(BundleContext context) {
    // Jobs start on demand.
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Job.getJobManager().cancel(JOBS);
    Job.getJobManager().join(JOBS, null);
  }
}
