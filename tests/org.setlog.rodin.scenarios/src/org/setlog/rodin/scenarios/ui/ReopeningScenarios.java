package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.apply;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.open;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.proof;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.refutedRows;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rows;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rowsStartingWith;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.selectRoot;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.screenshot;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.tactics.BasicTactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.scenarios.Example;

/** After a restart, in the dark theme, on what {@link AutoProverScenarios} has saved. */
@ExtendWith(Workbench.class)
class ReopeningScenarios {
  @Test
  void counterexampleOfTheAutoProverIsStillThere() {
    Explorer explorer = new Explorer("auto-proved");
    explorer.awaitFalse("Doors", Example.SAFETY);
    explorer
        .obligation("Doors", Example.SAFETY)
        .select()
        .contextMenu("Show Counterexample")
        .click();
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    open(Example.named("auto-proved").safety());
    await("a refuted node", () -> refutedRows().size() == 1);
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    CounterexamplePane.tab("Before and after");
    assertThat(CounterexamplePane.diagrams()).isEqualTo(2);
    screenshot("dark-window.png");
    CounterexamplePane.screenshot("dark.png", 590);
  }

  @Test
  void savedProofReplays() throws CoreException {
    IPSStatus obligation =
        Example.named("gear").doors().getPSRoot().getStatus("Make_GearExtended/inv2/INV");
    assertThat(obligation.isBroken()).isFalse();
    open(obligation);
    List<String> saved = rows();
    assertThat(saved).singleElement().asString().startsWith("setlog: ");
    IProofSkeleton skeleton = obligation.getProof().getSkeleton(FormulaFactory.getDefault(), null);
    selectRoot();
    apply(BasicTactics.prune());
    await("an open goal", () -> rowsStartingWith("setlog") == 0);
    apply(BasicTactics.replayTac(skeleton));
    await("the same proof", () -> rows().equals(saved));
    assertThat(proof().getCurrentPO().isClosed()).isTrue();
  }
}
