package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.scenarios.Example;

class ButtonScenarios {
  private final ProvingPerspective rodin = new ProvingPerspective();

  @BeforeEach
  void leaveTheProofsToTheUser() {
    Example.autoProveWithSetlog(false);
  }

  @AfterEach
  void closeEditors() {
    rodin.closeEditors();
  }

  private long rowsStartingWith(String label) {
    return rodin.rows().stream().filter(row -> row.startsWith(label)).count();
  }

  @Test
  void buttonClosesAValidGoal() throws CoreException, IOException {
    Example example = Example.create("landing-gear", "landing-gear");
    IPSStatus obligation = example.doors().getPSRoot().getStatus("Make_GearExtended/inv2/INV");
    rodin.open(obligation);
    rodin.button().click();
    rodin.await("a step named setlog", () -> rowsStartingWith("setlog") == 1);
    rodin.await("a disabled button", () -> !rodin.button().isEnabled());
    rodin.save();
    assertThat(obligation.getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
    rodin.screenshot("goal-closed.png");
  }

  @Test
  void buttonShowsACounterexampleUntilTheModelIsMended() throws CoreException, IOException {
    Example example = Example.create("landing-gear-faulty", "landing-gear-faulty");
    rodin.open(example.safety());
    rodin.button().click();
    rodin.await("a counterexample", () -> rowsStartingWith("setlog counterexample:") == 1);
    assertThat(rodin.rows()).anyMatch(row -> row.matches("(?s).*door_open_p = \\{[^}]*FALSE.*"));
    rodin.screenshot("counterexample.png");

    rodin.selectLastRow();
    rodin.await("an open goal", () -> rodin.button().isEnabled());
    rodin.button().click();
    rodin.save();
    assertThat(rowsStartingWith("setlog")).as("after a second press").isEqualTo(1);
    assertThat(example.safety().getConfidence()).isEqualTo(IConfidence.PENDING);

    example.addGuard(Example.MISSING_GUARD);
    rodin.await("the counterexample to go", () -> rowsStartingWith("setlog") == 0);
  }
}
