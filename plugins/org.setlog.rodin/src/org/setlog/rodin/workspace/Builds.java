package org.setlog.rodin.workspace;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;

/**
 * Keeps our work out of the way of the automatic build. Eclipse stops that build as soon as anyone
 * waits for one of its files, and Rodin's builder then leaves the rest of the project unbuilt. So
 * we never wait for a lock: we take it only if it is free and no build is due.
 */
public final class Builds {
  /** Like a supplier, but it may throw. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private static final long POLL_MILLIS = 5;
  private static final Set<String> PROOFS = Set.of("bpr", "bps");
  private static final Set<String> GENERATED = Set.of("bcc", "bcm", "bpo");

  /** Our own threads queue here, so that they need not poll for each other. */
  private static final ReentrantLock TURN = new ReentrantLock(true);

  private static final AtomicLong CHANGES = new AtomicLong();

  /** Whether the user has changed a file since the last automatic build began. */
  private static volatile boolean due;

  private static final IResourceChangeListener FILES = event -> note(event.getDelta());

  private static final IJobChangeListener JOBS =
      new JobChangeAdapter() {
        @Override
        public void running(IJobChangeEvent event) {
          if (event.getJob().belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)) {
            due = false;
          }
        }
      };

  private Builds() {}

  public static void startWatching() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(FILES, IResourceChangeEvent.POST_CHANGE);
    Job.getJobManager().addJobChangeListener(JOBS);
  }

  public static void stopWatching() {
    Job.getJobManager().removeJobChangeListener(JOBS);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(FILES);
  }

  private static void note(IResourceDelta workspace) {
    for (IResourceDelta project : workspace.getAffectedChildren()) {
      for (IResourceDelta file : project.getAffectedChildren()) {
        String extension = String.valueOf(file.getResource().getFileExtension());
        if (isEdit(file) && !PROOFS.contains(extension)) {
          CHANGES.incrementAndGet();
          if (!GENERATED.contains(extension)) {
            due = true;
          }
        }
      }
    }
  }

  /** Whether more than its markers has changed. */
  public static boolean isEdit(IResourceDelta file) {
    return file.getKind() != IResourceDelta.CHANGED
        || (file.getFlags() & ~IResourceDelta.MARKERS) != 0;
  }

  /** A number that rises whenever a model, or what Rodin generates from it, changes. */
  public static long changes() {
    return CHANGES.get();
  }

  /**
   * Does the work under the rule, between two builds. A build that comes due meanwhile waits for
   * it, so keep it short.
   *
   * @throws OperationCanceledException on Cancel before the work began
   */
  public static <T, E extends Exception> T between(
      ISchedulingRule rule, BooleanSupplier cancelled, Work<T, E> work) throws E {
    IJobManager jobs = Job.getJobManager();
    if (jobs.currentRule() != null) {
      return work.run();
    }
    try {
      while (true) {
        if (!isUnderWay() && TURN.tryLock(10 * POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          try {
            if (tryToBegin(rule) && !isUnderWay()) {
              return work.run();
            }
          } finally {
            jobs.endRule(rule);
            TURN.unlock();
          }
        }
        if (cancelled.getAsBoolean()) {
          throw new OperationCanceledException();
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** Returns once the project is not being built, and is not about to be. */
  public static void await(IProject project, BooleanSupplier cancelled) {
    between(project, cancelled, () -> project);
  }

  /** Eclipse looks at the monitor only if the rule is taken, and then before it starts to wait. */
  private static boolean tryToBegin(ISchedulingRule rule) {
    IProgressMonitor impatient = new NullProgressMonitor();
    impatient.setCanceled(true);
    try {
      Job.getJobManager().beginRule(rule, impatient);
      return true;
    } catch (OperationCanceledException taken) {
      return false;
    }
  }

  /**
   * Each operation on the workspace schedules the build anew, a moment later. So one that is due
   * would never start during a run of ours, and one that is not due is not worth waiting for.
   */
  private static boolean isUnderWay() {
    return Stream.of(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
        .anyMatch(
            build -> due && !Job.getJobManager().isSuspended() || build.getState() == Job.RUNNING);
  }
}
