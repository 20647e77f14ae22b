package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.apply;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.close;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.open;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.press;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.refutedRows;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rowsStartingWith;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.save;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.selectRoot;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.screenshot;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.scenarios.Example;

/** Reading a counterexample. */
@ExtendWith(Workbench.class)
class ReadingScenarios {
  @Test
  void counterexampleExplainsItselfUntilTheModelIsMended() throws CoreException, IOException {
    Example example = Example.create("landing-gear-faulty", "landing-gear-faulty");
    Explorer explorer = new Explorer("landing-gear-faulty");
    explorer.obligation("Doors", Example.SAFETY).select();
    open(example.safety());
    press();
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    assertThat(refutedRows()).singleElement().asString().doesNotContain("\n");
    assertThat(CounterexamplePane.rows())
        .anyMatch(row -> row.matches(" door_open_p \\| \\{.*FALSE.*"))
        .anyMatch(row -> row.matches(" po \\| (front|left|right)"));
    assertThat(CounterexamplePane.pairs()).hasSize(3);
    assertThat(CounterexamplePane.diagrams()).isEqualTo(1);
    save();
    explorer.awaitFalse("Doors", Example.SAFETY);
    screenshot("counterexample.png");

    CounterexamplePane.tab("Before and after");
    assertThat(CounterexamplePane.rows()).startsWith("gear_ret_p | changed");
    assertThat(CounterexamplePane.pairs()).anyMatch(pair -> pair.matches("\\*\\w+ ↦ FALSE"));
    CounterexamplePane.screenshot("before-and-after.png", 590);
    close();

    explorer.obligation("Doors", Example.SAFETY).select();
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    example.addGuard(Example.MISSING_GUARD);
    CounterexamplePane.awaitText("Stale counterexample");
    assertThat(CounterexamplePane.rows()).isEmpty();
    assertThat(CounterexamplePane.button("Copy as Event-B Predicate").isEnabled()).isFalse();
    explorer.awaitFalse("Doors");
    CounterexamplePane.screenshot("stale.png", 110);
    open(example.safety());
    await("the step to go", () -> rowsStartingWith("setlog") == 0);
    explorer.root().collapse();
  }

  @Test
  void editUnderAnUnsavedProofTakesTheCounterexampleAway() throws CoreException, IOException {
    Example example = Example.create("landing-gear-faulty", "unsaved");
    Workbench.postTactic(true);
    open(example.safety());
    press();
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    Workbench.awaitTactic();
    example.addGuard(Example.MISSING_GUARD);
    await("the step to go", () -> rowsStartingWith("setlog counterexample") == 0);
    await("the values to go", () -> CounterexamplePane.rows().isEmpty());
    assertThat(CounterexamplePane.text()).doesNotContain("is false");
  }

  @Test
  void goalIsOpenedToTheInstanceThatFails() throws CoreException {
    open(Models.network("network"));
    press();
    CounterexamplePane.awaitText("connect/inv3/INV is false");
    assertThat(CounterexamplePane.rows())
        .contains("Variables", " 1 more")
        .noneMatch(row -> row.contains("load") || row.contains("capacity"));
    CounterexamplePane.tab("Before and after");
    assertThat(CounterexamplePane.pairs()).filteredOn(pair -> pair.startsWith("*")).hasSize(1);
    assertThat(CounterexamplePane.diagrams()).isEqualTo(2);
    CounterexamplePane.screenshot("graph.png", 400);
    CounterexamplePane.tab("Goal");
    assertThat(CounterexamplePane.rows())
        .anyMatch(row -> row.matches(" for a = \\w+, b = \\w+"))
        .anyMatch(row -> row.matches(" {2,}b ↦ a ?∈ ?link.* \\| false"));
    CounterexamplePane.screenshot("goal-tree.png", 270);
  }

  @Test
  void anotherCounterexampleDiffersAndEachCopiesAsAPredicate() throws CoreException {
    open(Models.theorem("two", List.of("x"), List.of("x ∈ 1‥3", "x < 2")));
    press();
    CounterexamplePane.awaitText("thm/THM is false");
    String first = CounterexamplePane.copy();
    List<String> rows = CounterexamplePane.rows();
    CounterexamplePane.button("Find Another Counterexample").click();
    await("other values", () -> !CounterexamplePane.rows().equals(rows));
    assertThat(List.of(first, CounterexamplePane.copy()))
        .map(
            text ->
                "" + FormulaFactory.getDefault().parsePredicate(text, null).getParsedPredicate())
        .containsExactlyInAnyOrder("x=2", "x=3");
    CounterexamplePane.button("Find Another Counterexample").click();
    CounterexamplePane.awaitText("No other counterexample");
  }

  @Test
  void falseSubgoalDoesNotMarkTheObligation() throws CoreException {
    IPSStatus obligation = Models.theorem("astray", List.of("x"), List.of("x ∈ 1‥3", "x < 4"));
    open(obligation);
    apply(Tactics.lemma("x < 3"));
    selectRoot();
    press();
    await("a refuted node", () -> refutedRows().size() == 1);
    CounterexamplePane.awaitText("thm/THM may still be true");
    save();
    Explorer explorer = new Explorer("astray");
    explorer.obligation("Facts", "thm/THM").select();
    CounterexamplePane.awaitText("thm/THM may still be true");
    CounterexamplePane.screenshot("subgoal.png", 220);
    explorer.awaitFalse("Facts");
    explorer.root().collapse();
  }

  @Test
  void candidateNamesWhatCouldNotBeChecked() throws CoreException {
    String unbounded = "∀a, b, c·a > x ∧ b > 0 ∧ c > 0 ⇒ a∗a∗a + b∗b∗b ≠ c∗c∗c";
    open(Models.theorem("candidate", List.of("x"), List.of("x ∈ 1‥3", unbounded, "x < 3")));
    CounterexamplePane.open();
    CounterexamplePane.awaitText("There is no counterexample here.");
    press();
    CounterexamplePane.awaitText("Only a candidate");
    assertThat(CounterexamplePane.text()).contains("axm2").doesNotContain("axm1", "is false");
    assertThat(CounterexamplePane.rows()).contains(" x | 3");
    assertThat(refutedRows()).isEmpty();
    CounterexamplePane.screenshot("candidate.png", 230);
  }
}
