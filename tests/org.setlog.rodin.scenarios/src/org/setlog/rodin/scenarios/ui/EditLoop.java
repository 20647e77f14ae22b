package org.setlog.rodin.scenarios.ui;

import static org.setlog.rodin.scenarios.ui.Workbench.await;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eventb.core.IEvent;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IGuard;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPredicateElement;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.setlog.rodin.Profile;

/** Rodin as an engineer has it all day: it builds on each save, and runs our profile. */
final class EditLoop implements BeforeEachCallback, AfterEachCallback {
  private static final AtomicInteger INTERRUPTED = new AtomicInteger();

  private static volatile long lastBuildEnd;

  /** Rodin's builder hides an interruption from Eclipse, so only the job itself still knows. */
  private final IResourceChangeListener builds =
      event -> {
        Job job = Job.getJobManager().currentJob();
        if (job != null && job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD) && isInterrupted(job)) {
          INTERRUPTED.incrementAndGet();
        }
      };

  private static boolean isInterrupted(Job build) {
    try {
      Method method = build.getClass().getDeclaredMethod("isInterrupted");
      method.setAccessible(true);
      return (Boolean) method.invoke(build);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException, InterruptedException {
    Profile.FIRST.activate();
    buildAutomatically(true);
    awaitBuild();
    INTERRUPTED.set(0);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(builds, IResourceChangeEvent.POST_BUILD);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException, InterruptedException {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(builds);
    awaitBuild();
    buildAutomatically(false);
  }

  private static void buildAutomatically(boolean on) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IWorkspaceDescription description = workspace.getDescription();
    description.setAutoBuilding(on);
    workspace.setDescription(description);
  }

  static void awaitBuild() throws InterruptedException {
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
  }

  /** How many builds Eclipse has stopped since the last call. */
  static int interruptedBuilds() {
    return INTERRUPTED.getAndSet(0);
  }

  /** Changes a formula, saves, and waits for the build that Eclipse starts of itself. */
  static void save(IPredicateElement element, String predicate) throws CoreException {
    element.setPredicateString(predicate, null);
    IResource checked = ((IEventBRoot) element.getRoot()).getPORoot().getResource();
    long before = checked.getModificationStamp();
    element.getRodinFile().save(null, true);
    await("the build to start", () -> checked.getModificationStamp() != before);
    while (Arrays.stream(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
        .anyMatch(job -> job.getState() == Job.RUNNING)) {
      Workbench.BOT.sleep(5);
    }
    lastBuildEnd = System.nanoTime();
  }

  static long millisSinceBuild() {
    return (System.nanoTime() - lastBuildEnd) / 1_000_000;
  }

  static IGuard guard(IMachineRoot machine, String event, String label) throws CoreException {
    for (IEvent candidate : machine.getEvents()) {
      for (IGuard guard : candidate.getGuards()) {
        if (candidate.getLabel().equals(event) && guard.getLabel().equals(label)) {
          return guard;
        }
      }
    }
    throw new AssertionError("no guard " + label + " in " + event);
  }
}
