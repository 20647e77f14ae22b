package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.ui.Workbench.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eventb.core.IGuard;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.Profile;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.Settings;
import org.setlog.rodin.scenarios.Example;
import org.setlog.rodin.scenarios.Markers;

/** Edit, save and see, with the automatic build on. */
@ExtendWith({Workbench.class, EditLoop.class})
class EditLoopScenarios {
  private static final int ROUNDS = 20;
  private static final String BROKEN = "Make_GearExtended/inv2/INV";

  private static IMachineRoot middle(Example example) {
    return example.doors().getEventBProject().getMachineRoot("GearsIntermediate");
  }

  static List<String> unproved(Example example) {
    try {
      List<String> names = new ArrayList<>();
      for (IPSStatus status : example.statuses()) {
        if (status.isBroken() || status.getConfidence() != IConfidence.DISCHARGED_MAX) {
          names.add(status.getRoot().getElementName() + "/" + status.getElementName());
        }
      }
      return names;
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Example provedChain(String name) throws Exception {
    Example example = Example.create("landing-gear", name);
    EditLoop.awaitBuild();
    assertThat(unproved(example)).isEmpty();
    return example;
  }

  @Test
  void breakingAProvedChainIsMarkedAndRepairingItIsProved() throws Exception {
    Example example = provedChain("chain");
    IGuard guard = EditLoop.guard(middle(example), "Make_GearExtended", "grd2");
    String needed = guard.getPredicateString();
    CounterexamplePane.open();
    Explorer explorer = new Explorer("chain");
    explorer.obligation("GearsIntermediate", BROKEN).select();
    EditLoop.interruptedBuilds();
    List<Long> delays = new ArrayList<>();
    for (int round = 1; round <= ROUNDS; round++) {
      EditLoop.save(guard, "⊤");
      await("the marker", () -> !Markers.in(example.project()).isEmpty());
      delays.add(EditLoop.millisSinceBuild());
      CounterexamplePane.awaitText(BROKEN + " is false");
      assertThat(unproved(example)).containsExactly("GearsIntermediate/" + BROKEN);
      assertThat(Markers.described(example.project()))
          .singleElement()
          .asString()
          .startsWith("GearsIntermediate.bum/Make_GearExtended: " + BROKEN + " is false");

      EditLoop.save(guard, needed);
      assertThat(unproved(example)).as("after round " + round).isEmpty();
      await("the marker to go", () -> Markers.in(example.project()).isEmpty());
      CounterexamplePane.awaitText("no counterexample");
      assertThat(EditLoop.interruptedBuilds()).as("in round " + round).isZero();
    }
    System.out.println("Milliseconds from the end of the build to the marker: " + delays);
  }

  @Test
  void proveWithSetlogLetsAnotherProjectBuild() throws Exception {
    Example example = provedChain("beside");
    IGuard guard = EditLoop.guard(middle(example), "Make_GearExtended", "grd2");
    String needed = guard.getPredicateString();
    Example.autoProveWithSetlog(false);
    IPSStatus hard = Models.pigeonholes("endless", 600);
    EditLoop.awaitBuild();
    Profile.FIRST.activate();
    ProveJob job =
        new ProveJob(
            List.of(hard.getRoot()),
            new Settings(Duration.ofMillis(60), false, false),
            attempt -> {});
    job.schedule();
    try {
      await("the job to start", () -> job.getState() == Job.RUNNING);
      EditLoop.interruptedBuilds();
      for (int round = 1; round <= 2; round++) {
        EditLoop.save(guard, "⊤");
        EditLoop.save(guard, needed);
        assertThat(unproved(example)).isEmpty();
      }
      assertThat(job.getState()).as("the job is still at work").isEqualTo(Job.RUNNING);
      assertThat(EditLoop.interruptedBuilds()).isZero();
    } finally {
      job.cancel();
      job.join();
      hard.getResource().getProject().delete(true, null);
    }
  }
}
