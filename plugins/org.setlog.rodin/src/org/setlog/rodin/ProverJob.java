package org.setlog.rodin;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eventb.core.seqprover.IProofMonitor;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;

/**
 * One call of the prover, on a thread of Eclipse's worker pool. The caller watches the clock and
 * Cancel itself, so it is released on time whatever the prover is doing.
 */
final class ProverJob extends Job {

  private static final long POLL_MILLIS = 10;

  /** How long a job that was told to stop is waited for. */
  private static final long GRACE_MILLIS = 50;

  /** The prover checks a proof, or judges a candidate, after its time is up. */
  private static final Duration OVERTIME = Duration.ofMillis(250);

  private final Sequent sequent;
  private final Settings settings;
  private final CountDownLatch done = new CountDownLatch(1);

  /** Stays as it is if Eclipse cancels the job before it starts. */
  private volatile Verdict verdict = new Verdict.Unknown("cancelled");

  private ProverJob(Sequent sequent, Settings settings) {
    super("setlog");
    this.sequent = sequent;
    this.settings = settings;
    setSystem(true);
    setPriority(INTERACTIVE);
    // Not Job.join, which may run other work of the UI thread while it waits.
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            done.countDown();
          }
        });
  }

  /** Blocks until there is a verdict, the time is up or the monitor is cancelled. */
  static Verdict decide(Sequent sequent, Settings settings, @Nullable IProofMonitor monitor) {
    if (getJobManager().isSuspended()) {
      return new Verdict.Unknown("Rodin is not running background jobs");
    }
    if (Thread.currentThread().isInterrupted() || monitor != null && monitor.isCanceled()) {
      return new Verdict.Unknown("cancelled");
    }
    ProverJob job = new ProverJob(sequent, settings);
    try {
      return job.await(monitor);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Verdict.Unknown("cancelled");
    } finally {
      job.cancel();
    }
  }

  private Verdict await(@Nullable IProofMonitor monitor) throws InterruptedException {
    long start = System.nanoTime();
    schedule();
    while (monitor == null || !monitor.isCanceled()) {
      if (done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        return verdict;
      }
      if (System.nanoTime() - start > settings.limit().plus(OVERTIME).toNanos()) {
        return stop("time limit reached");
      }
    }
    return stop("cancelled");
  }

  private Verdict stop(String reason) throws InterruptedException {
    cancel();
    done.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    return new Verdict.Unknown(reason);
  }

  @Override
  public boolean belongsTo(Object family) {
    return Activator.ASKED.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    // The prover answers unknown for its own failures; Eclipse logs whatever else is thrown.
    verdict = new Verdict.Unknown("internal error, see the error log");
    verdict =
        SharedProver.PROVER.prove(
            sequent, settings.search(), settings.limit(), progress::isCanceled);
    return Status.OK_STATUS;
  }
}
