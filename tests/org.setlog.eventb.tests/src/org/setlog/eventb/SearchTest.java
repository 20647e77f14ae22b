package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Search SELECTED = new Search(true, true);

  private final Formulas formulas = new Formulas();
  private final Prover prover = new Prover();

  /** Only the last hypothesis is selected. */
  private Sequent sequent(String other, String selected, String goal) {
    return new Sequent(
        List.of(
            new Sequent.Hypothesis(formulas.parse(other), false),
            new Sequent.Hypothesis(formulas.parse(selected), true)),
        formulas.parse(goal),
        true,
        true);
  }

  private void assertBareUnknown(Sequent sequent, Search search) {
    assertThat(prover.prove(sequent, search, AMPLE, () -> false))
        .isInstanceOfSatisfying(
            Verdict.Unknown.class, unknown -> assertThat(unknown.candidate()).isEmpty());
  }

  @Test
  void proofFromTheSelectedNamesPositionsOfTheWholeSequent() {
    assertThat(prover.prove(sequent("x>5", "x>1", "x>0"), SELECTED, AMPLE, () -> false))
        .isEqualTo(new Verdict.Proved(List.of(1)));
  }

  @Test
  void selectedHypothesesAloneNeverRefute() {
    assertBareUnknown(sequent("x>5", "x>1", "x>3"), SELECTED);
    assertBareUnknown(sequent("x>0", "x>1", "x>3"), SELECTED);
  }

  @Test
  void counterexamplesCanBeSwitchedOff() {
    assertBareUnknown(sequent("x>0", "x>1", "x>3"), new Search(false, false));
  }

  @Test
  void contradictionNamesItsHypotheses() {
    List<Predicate> all = Stream.of("x>1", "y>0", "x<0").map(formulas::parse).toList();
    assertThat(prover.contradiction(all, AMPLE, () -> false)).contains(List.of(0, 2));
    assertThat(prover.contradiction(all.subList(0, 2), AMPLE, () -> false)).isEmpty();
    assertThat(prover.contradiction(List.of(), AMPLE, () -> false)).isEmpty();
  }

  /** The summaries of all the counterexamples, until the prover shows that there is no other. */
  private List<String> all(String... predicates) {
    Sequent sequent = formulas.sequent(predicates);
    List<Counterexample> seen = new ArrayList<>();
    Verdict verdict = prover.prove(sequent, AMPLE, () -> false);
    while (verdict instanceof Verdict.Refuted refuted && seen.size() < 10) {
      seen.add(refuted.counterexample());
      verdict = prover.another(sequent, seen, AMPLE, () -> false);
    }
    assertThat(verdict)
        .isEqualTo(new Verdict.Unknown("no other values of the goal's identifiers make it false"));
    return seen.stream().map(Counterexample::summary).toList();
  }

  @Test
  void anotherDiffersInTheGoalsIdentifiers() {
    assertThat(all("x∈1‥4", "y∈ℕ", "x>3").stream().map(summary -> summary.substring(0, 5)))
        .containsExactlyInAnyOrder("x = 1", "x = 2", "x = 3");
  }

  @Test
  void renamingElementsMakesNoOther() {
    assertThat(all("a∈S", "b∈S", "a=b")).hasSize(1);
  }

  @Test
  void elementsThatConstantsNameAreToldApart() {
    assertThat(
            all("partition(S,{a},{b},{c})", "x=a").stream().map(summary -> summary.substring(0, 5)))
        .containsExactlyInAnyOrder("x = b", "x = c");
  }
}
