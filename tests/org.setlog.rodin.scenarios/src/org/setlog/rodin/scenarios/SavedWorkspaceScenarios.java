package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IProofAttempt;
import org.eventb.core.pm.IProofComponent;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.core.seqprover.proofBuilder.ProofBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.Activator;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.Settings;

/** On a copy of the workspace that version 0.1.0 saved. Later versions must keep passing. */
class SavedWorkspaceScenarios {
  private static final Example LOCKERS = Example.named("lockers");
  private static final String FALSE = "rent/inv1/INV";

  /** With the auto-prover off, nothing that is lost can be made anew. */
  @BeforeAll
  static void openAndRebuild() throws CoreException {
    EventBPlugin.getAutoPostTacticManager().getAutoTacticPreference().setEnabled(false);
    LOCKERS.project().create(null);
    LOCKERS.project().open(null);
    LOCKERS.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    LOCKERS.project().build(IncrementalProjectBuilder.FULL_BUILD, null);
  }

  private static IMachineRoot machine() {
    return LOCKERS.doors().getEventBProject().getMachineRoot("Lockers");
  }

  private static List<String> steps(IProofSkeleton node) {
    List<String> steps = new ArrayList<>();
    if (node.getRule() != null) {
      steps.add(node.getRule().getReasonerDesc().getId());
    }
    for (IProofSkeleton child : node.getChildNodes()) {
      steps.addAll(steps(child));
    }
    return steps;
  }

  @Test
  void proofsStillCount() throws CoreException, InterruptedException {
    Job.getJobManager().join(Activator.JOBS, null);
    assertThat(LOCKERS.project().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .singleElement()
        .matches(
            marker ->
                marker
                    .getAttribute(IMarker.MESSAGE, "")
                    .startsWith("setlog: " + FALSE + " is false"));
    assertThat(LOCKERS.statuses()).hasSize(5);
    for (IPSStatus status : LOCKERS.statuses()) {
      String name = status.getElementName();
      assertThat(status.isBroken()).as(name).isFalse();
      assertThat(status.getConfidence())
          .as(name)
          .isEqualTo(name.equals(FALSE) ? IConfidence.PENDING : IConfidence.DISCHARGED_MAX);
      assertThat(status.getHasManualProof()).as(name).isEqualTo(name.equals("leave/inv1/INV"));
    }
  }

  @Test
  void everyStepReplays() throws CoreException {
    IProofComponent component = EventBPlugin.getProofManager().getProofComponent(machine());
    int total = 0;
    for (IPSStatus status : LOCKERS.statuses()) {
      String name = status.getElementName();
      IProofAttempt attempt = component.createProofAttempt(name, "replay", null);
      try {
        IProofSkeleton stored = component.getProofSkeleton(name, attempt.getFormulaFactory(), null);
        IProofTreeNode root = attempt.getProofTree().getRoot();
        ProofBuilder.replay(root, stored, null);
        assertThat(steps(root)).as(name).isEqualTo(steps(stored));
        assertThat(root.isClosed()).as(name).isNotEqualTo(name.equals(FALSE));
        total += steps(root).size();
      } finally {
        attempt.dispose();
      }
    }
    assertThat(total).isEqualTo(8);
  }

  @Test
  void counterexampleHasItsOwnValues() {
    IPSStatus obligation = machine().getPSRoot().getStatus(FALSE);
    assertThat(Refutations.isFalse(obligation)).isTrue();
    Refutation shown = Refutations.of(obligation, () -> false).orElseThrow();
    assertThat(shown.state()).isEqualTo(Refutation.State.HOLDS);
    assertThat(shown.explanation()).isPresent();
    assertThat(shown.summary()).contains("holder = {LOCKER2 ↦ GUEST1}", "l = LOCKER1");
  }

  @Test
  void preferencesApply() {
    assertThat(SetlogPreferences.tactic())
        .isEqualTo(new Settings(Duration.ofSeconds(45), false, true));
    assertThat(SetlogPreferences.auto())
        .isEqualTo(new Settings(Duration.ofSeconds(30), false, false));
    assertThat(
            InstanceScope.INSTANCE
                .getNode(SetlogPreferences.NODE)
                .getBoolean(SetlogPreferences.CONTRADICTIONS, true))
        .isFalse();
  }

  /** Its first tactic follows the preferences and never refutes. The second has parameters. */
  @Test
  void chosenProfileRunsBothOfItsTactics() {
    ITactic profile = EventBPlugin.getAutoPostTacticManager().getSelectedAutoTactics(machine());
    IProofTreeNode valid = Goals.goal("x ∈ 1‥3", "x < 4");
    profile.apply(valid, null);
    assertThat(steps(valid)).containsExactly("org.setlog.rodin.proof");
    IProofTreeNode invalid = Goals.goal("x ∈ 1‥3", "x < 3");
    profile.apply(invalid, null);
    assertThat(Goals.counterexamples(invalid)).containsExactly("setlog counterexample: x = 3");
  }
}
