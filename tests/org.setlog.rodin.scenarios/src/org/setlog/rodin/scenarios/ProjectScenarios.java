package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.Goals.counterexamples;

import java.io.IOException;
import java.time.Duration;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofTreeNode;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.SetlogTactic;

/** Whole projects. {@link RestartScenarios} goes on with the workspace that these leave. */
class ProjectScenarios {
  private static final SetlogTactic SETLOG = new SetlogTactic(Duration.ofMinutes(1));

  static IProofTreeNode root(IUserSupport editor) {
    return editor.getCurrentPO().getProofTree().getRoot();
  }

  /** Proves by hand first, so that no verdict waits for classes to load under the short limit. */
  private static Example autoProved(String example, String name) throws CoreException, IOException {
    SETLOG.apply(Goals.goal("f ∈ 1‥2 → BOOL", "f(1) = TRUE", "f[1‥2] = {TRUE}"), null);
    Example.autoProveWithSetlog(true);
    return Example.create(example, name);
  }

  @Test
  void autoProverClosesEveryValidObligation() throws CoreException, IOException {
    Example example = autoProved("landing-gear", "sound");
    assertThat(example.statuses()).isNotEmpty();
    for (IPSStatus status : example.statuses()) {
      assertThat(status.getConfidence())
          .as(status.getElementName())
          .isEqualTo(IConfidence.DISCHARGED_MAX);
    }
  }

  @Test
  void autoProverSavesACounterexampleThatLaterBuildsAccept() throws CoreException, IOException {
    Example example = autoProved("landing-gear-faulty", "faulty");
    Example.autoProveWithSetlog(false);
    example.addGuard("1 < 2");
    assertThat(example.safety().getConfidence()).isEqualTo(IConfidence.PENDING);
    assertThat(example.safety().isBroken()).isFalse();
  }

  @Test
  void counterexampleLeavesAnOpenProofWhenTheModelIsMended() throws CoreException, IOException {
    Example.autoProveWithSetlog(false);
    Example example = Example.create("landing-gear-faulty", "mended");
    IUserSupport editor = example.openSafety();
    try {
      editor.applyTactic(SETLOG, true, null);
      assertThat(counterexamples(root(editor))).hasSize(1);
      example.addGuard("1 < 2");
      assertThat(counterexamples(root(editor))).as("after a guard that does not help").hasSize(1);
      example.addGuard(Example.MISSING_GUARD);
      assertThat(counterexamples(root(editor))).isEmpty();
      editor.applyTactic(SETLOG, true, null);
      assertThat(root(editor).isClosed()).isTrue();
    } finally {
      editor.dispose();
    }
  }
}
