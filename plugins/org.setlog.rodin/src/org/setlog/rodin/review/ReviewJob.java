package org.setlog.rodin.review;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.findings.Clashes;
import org.setlog.rodin.Activator;
import org.setlog.rodin.Attempt;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.SharedProver;
import org.setlog.rodin.workspace.Builds;
import org.setlog.rodin.workspace.FindingMarkers;
import org.setlog.rodin.workspace.ProjectFiles;

/** Reviews projects one at a time, the one that was built last first. */
public final class ReviewJob extends Job {
  private static final ReviewJob INSTANCE = new ReviewJob();

  /** How long it stands back for the user's own work before it looks again. */
  private static final long PAUSE_MILLIS = 200;

  private final Map<IProject, ProjectReview> reviews = new ConcurrentHashMap<>();

  /** The next is the last. Guarded by itself. */
  private final List<IProject> pending = new ArrayList<>();

  /** Rises with each request for which a review in progress should make way. */
  private final AtomicLong requests = new AtomicLong();

  private final Verdicts verdicts = new Verdicts();
  private final Clashes clashes = new Clashes(SharedProver.PROVER);
  private final IResourceChangeListener builds = event -> noteBuild(event.getDelta());
  private final IEclipsePreferences.IPreferenceChangeListener preferences = event -> startAfresh();
  private volatile boolean started;
  private volatile boolean working;

  /** The projects that Cancel has kept it from finishing. */
  private final Set<IProject> abandoned = ConcurrentHashMap.newKeySet();

  private ReviewJob() {
    super("Checking with setlog");
    setPriority(DECORATE);
  }

  /** From now on, each build is followed by a review. */
  public static void start() {
    INSTANCE.started = true;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(INSTANCE.builds, IResourceChangeEvent.POST_BUILD);
    InstanceScope.INSTANCE
        .getNode(SetlogPreferences.NODE)
        .addPreferenceChangeListener(INSTANCE.preferences);
  }

  public static void stop() {
    if (INSTANCE.started) {
      INSTANCE.started = false;
      InstanceScope.INSTANCE
          .getNode(SetlogPreferences.NODE)
          .removePreferenceChangeListener(INSTANCE.preferences);
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(INSTANCE.builds);
      INSTANCE.cancel();
    }
  }

  /** Has the project reviewed unless it has been, as it has not after a restart. */
  public static void ensure(IProject project) {
    if (ProjectFiles.isRodins(project)
        && (!INSTANCE.reviews.containsKey(project) || INSTANCE.abandoned.contains(project))) {
      INSTANCE.request(project);
    }
  }

  /** Adds what Prove with setlog made of an obligation to the results. */
  public static void record(Attempt attempt, Duration limit) {
    IProject project = attempt.obligation().getResource().getProject();
    INSTANCE.verdicts.put(attempt, limit);
    INSTANCE.reviewOf(project).touch(attempt.obligation().getRoot().getElementName());
    INSTANCE.request(project);
  }

  /** Whether the results may still change with no further edit. */
  public static boolean isAtWork() {
    return INSTANCE.working;
  }

  /** Whether the results lack something because the user has cancelled. */
  public static boolean wasCancelled() {
    return !INSTANCE.abandoned.isEmpty();
  }

  private void noteBuild(@Nullable IResourceDelta workspace) {
    boolean wanted =
        SetlogPreferences.isOn(SetlogPreferences.BACKGROUND)
            || SetlogPreferences.isOn(SetlogPreferences.CONTRADICTIONS);
    for (IResourceDelta delta :
        workspace == null ? new IResourceDelta[0] : workspace.getAffectedChildren()) {
      IProject project = delta.getResource().getProject();
      boolean edited =
          Builds.isEdit(delta) || Stream.of(delta.getAffectedChildren()).anyMatch(Builds::isEdit);
      boolean unmarked = Stream.of(delta.getAffectedChildren()).anyMatch(ReviewJob::lostMarker);
      if ((edited || unmarked)
          && (reviews.containsKey(project) || wanted && ProjectFiles.isRodins(project))) {
        request(project);
        if (edited && !isBeingProved(project)) {
          requests.incrementAndGet();
        }
      }
    }
  }

  private static boolean lostMarker(IResourceDelta file) {
    return Stream.of(file.getMarkerDeltas())
        .anyMatch(
            marker ->
                marker.getKind() == IResourceDelta.REMOVED
                    && marker.isSubtypeOf(FindingMarkers.FINDING));
  }

  private void startAfresh() {
    requests.incrementAndGet();
    verdicts.forgetBackground();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (reviews.remove(project) != null || !FindingMarkers.on(project).isEmpty()) {
        request(project);
      }
    }
  }

  private ProjectReview reviewOf(IProject project) {
    return reviews.computeIfAbsent(project, ProjectReview::new);
  }

  private void request(IProject project) {
    if (!started) {
      return;
    }
    reviewOf(project);
    abandoned.remove(project);
    boolean idle = !working;
    synchronized (pending) {
      pending.remove(project);
      pending.add(project);
      working = true;
    }

    schedule();
    if (idle) {
      Results.announce();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return Activator.JOBS.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      for (Optional<IProject> next = nextProject();
          next.isPresent() && started && !progress.isCanceled();
          next = nextProject()) {
        progress.subTask(next.get().getName());
        review(next.get(), progress);
      }
    } finally {
      synchronized (pending) {
        if (progress.isCanceled() || !started) {
          abandoned.addAll(pending);
          pending.clear();
        }
        working = !pending.isEmpty();
      }
      if (working) {
        schedule(PAUSE_MILLIS);
      } else {
        Results.announce();
      }
    }
    return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  /** Not one that Prove with setlog is at work on, which would be the same work twice. */
  private Optional<IProject> nextProject() {
    List<IProject> waiting;
    synchronized (pending) {
      waiting = List.copyOf(pending);
    }
    return waiting.stream()
        .filter(project -> !isBeingProved(project))
        .reduce((earlier, later) -> later);
  }

  private static boolean isBeingProved(IProject project) {
    return getJobManager().find(project).length > 0;
  }

  private void review(IProject project, IProgressMonitor progress) {
    long changes = Builds.changes();
    long requested = requests.get();
    synchronized (pending) {
      pending.remove(project);
    }
    BooleanSupplier cancelled =
        () -> progress.isCanceled() || Builds.changes() != changes || requests.get() != requested;
    try {
      if (ProjectFiles.isRodins(project)) {
        reviewOf(project).run(verdicts, clashes, cancelled, () -> giveWay(cancelled));
      } else {
        reviews.remove(project);
        Results.forget(project);
      }
    } catch (OperationCanceledException e) {
      synchronized (pending) {
        if (!pending.contains(project)) {
          pending.add(0, project);
        }
      }
    } catch (CoreException gone) {
      // A file or the project was removed meanwhile, and that brings a review of its own.
      return;
    }
  }

  /** Waits for as long as the user has setlog at work on something. */
  private static void giveWay(BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean() && getJobManager().find(Activator.ASKED).length > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS) / 4);
    }
    if (cancelled.getAsBoolean()) {
      throw new OperationCanceledException();
    }
  }
}
