package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IEvent;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.datatype.IDatatypeBuilder;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.explain.Explanation;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.SetlogTactic;

class RefutationScenarios {
  private final ITactic setlog = new SetlogTactic(Duration.ofMinutes(1));

  @Test
  void explanationKnowsTheKindsOfIdentifiersAndTheStateAfterTheEvent() throws CoreException {
    Counter counter = Counter.create("explained", "x = top ∧ top = 4");
    counter.prove(setlog);
    Refutation refutation = Refutations.of(counter.raise(), () -> false).orElseThrow();
    assertThat(refutation.atRoot()).isTrue();
    assertThat(refutation.obligation()).isEqualTo(Counter.RAISE);
    assertThat(counter.steps()).containsExactly("setlog counterexample: " + refutation.summary());
    Explanation explanation = refutation.explanation().orElseThrow();
    assertThat(explanation.groups())
        .map(group -> group.kind() + " " + group.entries().get(0).name())
        .containsExactly("CONSTANTS top", "VARIABLES x", "PARAMETERS step");
    assertThat(explanation.changes())
        .map(
            change ->
                change.before().orElseThrow().text() + " to " + change.after().orElseThrow().text())
        .containsExactly("4 to 5");
  }

  @Test
  void initialisationHasNoStateBefore() throws CoreException, InterruptedException {
    Counter counter = Counter.create("initial", "x < top");
    IEvent initialisation = counter.machine().getEvents()[0];
    initialisation.getActions()[0].setAssignmentString("x ≔ 9", null);
    counter.build();
    IPSStatus refuted = ProveJobScenarios.prove(initialisation).refuted().get(0);
    assertThat(
            Refutations.of(refuted, () -> false)
                .orElseThrow()
                .explanation()
                .orElseThrow()
                .changes())
        .singleElement()
        .matches(
            change -> change.before().isEmpty() && change.after().orElseThrow().text().equals("9"));
  }

  @Test
  void storedValuesAreStaleOnceTheModelIsMended() throws CoreException {
    Counter counter = Counter.create("stale", "x ≤ top");
    assertThat(Refutations.isFalse(counter.raise())).isFalse();
    assertThat(Refutations.of(counter.raise(), () -> false)).isEmpty();
    counter.prove(setlog);
    assertThat(Refutations.isFalse(counter.raise())).isTrue();
    counter.setGuard("x < top + 1");
    assertThat(Refutations.isFalse(counter.raise()))
        .as("after an edit that mends nothing")
        .isTrue();
    counter.setGuard("x < top");
    assertThat(Refutations.isFalse(counter.raise())).isFalse();
    Refutation stale = Refutations.of(counter.raise(), () -> false).orElseThrow();
    assertThat(stale.state()).isEqualTo(Refutation.State.STALE);
    assertThat(stale.explanation()).isEmpty();
  }

  @Test
  void valuesFoundBelowTheRootMayRefuteItToo() throws CoreException {
    Counter counter = Counter.create("below", "x ≤ top");
    counter.prove(Tactics.doCase("x = 3"), setlog, setlog);
    assertThat(counter.steps().get(0)).startsWith("dc");
    assertThat(Refutations.isFalse(counter.raise())).isTrue();
  }

  @Test
  void anotherCounterexampleDiffersUntilNoneIsLeft() {
    IProofTreeNode root = Goals.goal("x ∈ 1‥3", "x = 2");
    setlog.apply(root, null);
    Refutation first = Refutations.at(root.getFirstOpenDescendant(), () -> false).orElseThrow();
    Refutation second = Refutations.another(first, () -> false).orElseThrow();
    assertThat(List.of(first.summary(), second.summary()))
        .containsExactlyInAnyOrder("x = 1", "x = 3");
    assertThat(Refutations.another(second, () -> false)).isEmpty();
  }

  @Test
  void theoryOperatorsAreUninterpreted() {
    FormulaFactory plain = FormulaFactory.getDefault();
    IDatatypeBuilder shape = plain.makeDatatypeBuilder("Shape");
    shape.addConstructor("square").addArgument(plain.makeIntegerType());
    FormulaFactory theory = plain.withExtensions(shape.finalizeDatatype().getExtensions());
    assertThat(setlog.apply(Goals.goalIn(theory, null, "x = y + 0", "square(x) = square(y)"), null))
        .isNull();

    // Valid, since constructors are injective; setlog does not know that.
    IProofTreeNode valid = Goals.goalIn(theory, null, "square(x) = square(1)", "x = 1");
    new SetlogTactic(Duration.ofSeconds(2)).apply(valid, null);
    assertThat(valid.isOpen()).isTrue();
    Refutation candidate = Refutations.at(valid, () -> false).orElseThrow();
    assertThat(candidate.state()).isEqualTo(Refutation.State.CANDIDATE);
    assertThat(candidate.unchecked()).containsExactly("square(x)=square(1)");
  }
}
