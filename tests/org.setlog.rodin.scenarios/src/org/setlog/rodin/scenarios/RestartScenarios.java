package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.Goals.counterexamples;
import static org.setlog.rodin.scenarios.ProjectScenarios.root;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IProofAttempt;
import org.eventb.core.pm.IProofComponent;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.proofBuilder.ProofBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.Refutations;

/** A second start of Rodin, on the workspace that {@link ProjectScenarios} left. */
class RestartScenarios {
  private final Example sound = Example.named("sound");
  private final Example faulty = Example.named("faulty");

  @BeforeAll
  static void relyOnStoredProofsAlone() {
    Example.autoProveWithSetlog(false);
  }

  /** Calls the reasoners again for each stored step, and saves the outcome. */
  private static boolean replays(IPSStatus status) throws CoreException {
    IProofComponent component =
        EventBPlugin.getProofManager().getProofComponent((IPSRoot) status.getRoot());
    IProofAttempt attempt = component.createProofAttempt(status.getElementName(), "replay", null);
    try {
      IProofSkeleton stored =
          component.getProofSkeleton(status.getElementName(), attempt.getFormulaFactory(), null);
      assertThat(stored.getRule().getReasonerDesc().getId()).isEqualTo("org.setlog.rodin.proof");
      ProofBuilder.replay(attempt.getProofTree().getRoot(), stored, null);
      attempt.commit(false, null);
      component.save(null, true);
      return attempt.getProofTree().isClosed();
    } finally {
      attempt.dispose();
    }
  }

  @Test
  void everyStoredProofReplays() throws CoreException {
    assertThat(sound.statuses()).isNotEmpty();
    for (IPSStatus status : sound.statuses()) {
      assertThat(replays(status)).as(status.getElementName()).isTrue();
    }
  }

  @Test
  void proofSurvivesAnEditThatItDoesNotDependOn() throws CoreException {
    sound.addGuard("1 < 2");
    assertThat(sound.safety().isBroken()).isFalse();
    assertThat(sound.safety().getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
  }

  @Test
  void stepInAnotherFormatReplaysAndIsKept() throws CoreException, IOException {
    IFile proofs = sound.doors().getPRRoot().getRodinFile().getResource();
    Path file = Path.of(proofs.getLocationURI());
    String stored = Files.readString(file);
    assertThat(stored).contains("format=1 millis=1000");
    Files.writeString(file, stored.replace("format=1 millis=1000", "format=2 later"));
    proofs.refreshLocal(IResource.DEPTH_ZERO, null);
    proofs.touch(null);
    assertThat(replays(sound.safety())).isTrue();
    assertThat(Files.readString(file)).contains("format=2 later").doesNotContain("format=1");
  }

  @Test
  void storedCounterexampleIsShownUntilTheModelIsMended() throws CoreException {
    assertThat(Refutations.isFalse(faulty.safety())).isTrue();
    IUserSupport editor = faulty.openSafety();
    try {
      assertThat(counterexamples(root(editor))).hasSize(1);
    } finally {
      editor.dispose();
    }
    faulty.addGuard(Example.MISSING_GUARD);
    assertThat(Refutations.isFalse(faulty.safety())).isFalse();
    editor = faulty.openSafety();
    try {
      assertThat(counterexamples(root(editor))).isEmpty();
    } finally {
      editor.dispose();
    }
  }
}
