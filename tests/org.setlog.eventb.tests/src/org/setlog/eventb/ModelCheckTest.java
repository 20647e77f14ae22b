package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.Counterexample.Binding;
import org.setlog.logic.Sort;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;
import org.setlog.solver.Outcome;

/** What the prover makes of a model, whatever the solver claims for it. */
class ModelCheckTest {
  private static final Sort CARRIER = Sort.carrier("S");
  private static final Model X_IS_ZERO = new Model(Map.of(), Map.of("x", Value.of(0)));

  @Test
  void checkedModelRefutes() {
    assertThat(judge(X_IS_ZERO, sequent("x∈ℕ", "x>0")))
        .isInstanceOfSatisfying(
            Verdict.Refuted.class,
            refuted ->
                assertThat(refuted.counterexample().bindings())
                    .containsExactly(new Binding("x", "0", true)));
  }

  @Test
  void modelIsRejectedUnlessEveryHypothesisIsTrueAndTheGoalFalse() {
    for (Sequent sequent :
        List.of(
            sequent("x>0", "x>1"),
            sequent("x∈ℕ", "x≥0"),
            sequent("1÷x=1÷x", "x>0"),
            sequent("x∈ℕ", "1÷x=5"),
            sequent("x∈ℕ", "y>0"))) {
      assertThat(judge(X_IS_ZERO, sequent))
          .isInstanceOfSatisfying(
              Verdict.Unknown.class, unknown -> assertThat(unknown.candidate()).isEmpty());
    }
  }

  @Test
  void hypothesisThatCannotBeJudgedLeavesCandidate() {
    Verdict.Unknown verdict = (Verdict.Unknown) judge(X_IS_ZERO, sequent("x∈ℕ", "y>x", "x>0"));
    assertThat(verdict.candidate().orElseThrow().unchecked()).containsExactly(1);
  }

  @Test
  void hypothesisThatWasLeftOutLeavesCandidate() {
    Sequent whole = sequent("x∈ℕ", "x>0");
    Sequent part = new Sequent(whole.hypotheses(), whole.goal(), true, false);
    assertThat(((Verdict.Unknown) judge(X_IS_ZERO, part)).candidate()).isPresent();
  }

  @Test
  void elementsTakeTheNamesThatEnumerateTheirSet() {
    Model model =
        model(2, Map.of("up", element(0), "down", element(1), "a", element(1), "b", element(0)));
    assertThat(values(model, sequent("b∈S", "partition(S,{up},{down})", "a=up")))
        .containsExactly("a = down", "S = {up, down}", "b = up");
  }

  @Test
  void elementsTakeTheNamesOfConstantsButNotOfVariables() {
    Model model = model(2, Map.of("home", element(0), "a", element(0), "b", element(1)));
    Sequent plain = sequent("home∈S", "a=home", "a=b");
    Sequent known = new Sequent(plain.hypotheses(), plain.goal(), true, true, Set.of("home", "S"));
    assertThat(values(model, known)).containsExactly("a = home", "b = S2", "S = {home, S2}");
  }

  @Test
  void numberedNameAvoidsTheIdentifiers() {
    Model model = model(2, Map.of("a", element(0), "S1", element(1)));
    assertThat(values(model, sequent("a∈S", "a=S1")))
        .containsExactly("S1 = S2", "a = S1_", "S = {S1_, S2}");
  }

  private static List<String> values(Model model, Sequent sequent) {
    return ((Verdict.Refuted) judge(model, sequent))
        .counterexample().bindings().stream()
            .map(binding -> binding.name() + " = " + binding.value())
            .toList();
  }

  private static Verdict judge(Model model, Sequent sequent) {
    return new Prover((problem, deadline) -> new Outcome.Refuted(model))
        .prove(sequent, Duration.ofMinutes(1), () -> false);
  }

  private static Sequent sequent(String... predicates) {
    return new Formulas().sequent(predicates);
  }

  private static Model model(int size, Map<String, Value> constants) {
    return new Model(Map.of(CARRIER, size), constants);
  }

  private static Value element(int index) {
    return new Value.Element(CARRIER, index);
  }
}
