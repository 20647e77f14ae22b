package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IInvariant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.scenarios.Example;

/**
 * Eclipse tells listeners of changes in the middle of a build only if that is long. This runs after
 * {@link WholeExampleScenarios}, on its project.
 */
@ExtendWith({Workbench.class, EditLoop.class})
class LongBuildScenarios {
  @Test
  void openViewDoesNotInterruptIt() throws CoreException {
    Example example = Example.named("landing-gear");
    CounterexamplePane.open();
    new Explorer("landing-gear")
        .obligation("GearsIntermediate", "Make_GearExtended/inv2/INV")
        .select();
    CounterexamplePane.awaitText("no counterexample");
    EditLoop.interruptedBuilds();

    // Every later machine inherits it, so all are built again.
    IInvariant invariant =
        example.doors().getEventBProject().getMachineRoot("GearsIntermediate").getInvariants()[0];
    EditLoop.save(invariant, invariant.getPredicateString() + " ∧ dom(gear_ret_p) = PositionsDG");
    assertThat(EditLoop.interruptedBuilds()).isZero();
    assertThat(EditLoopScenarios.unproved(example)).isEmpty();
  }
}
