package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shapes whose conditions Rodin is slow to simplify. */
class WellDefinednessTest {
  private static final int SIZE = 120;

  private final Formulas formulas = new Formulas();

  private static String many(String separator, String pattern) {
    return IntStream.range(0, SIZE)
        .mapToObj(i -> pattern.replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }

  /** Each is well defined only if 1 is in the domain of f, given x=1. */
  static List<String> costly() {
    return List.of(
        "x∈ℕ⇒" + many("∧", "(x=#⇒f(#)>0)"),
        "∀y·y=x⇒" + many("∧", "(y=#⇒f(#)>0)"),
        "¬(" + many("∨", "(x=#∧f(#)>0)") + ")",
        "bool(" + many("∧", "(x=#⇒f(#)>0)") + ")=TRUE",
        many("+", "f(#)") + ">x");
  }

  private Verdict prove(String hypothesis, String goal) {
    return new Prover()
        .prove(formulas.sequent("x=1∧f∈ℤ↔ℤ", hypothesis, goal), Duration.ofMinutes(1), () -> false);
  }

  @ParameterizedTest(name = "shape {index}")
  @MethodSource("costly")
  void rodinIsNotAskedButTheConditionIsStillAssumed(String hypothesis) {
    assertThat(prove(hypothesis, "1∈dom(f)")).isInstanceOf(Verdict.Proved.class);
    assertThat(WellDefinedness.inRodinsWords(formulas.parse(hypothesis))).isEmpty();
  }

  @Test
  void conditionOfAGuardedPartIsNotAssumed() {
    assertThat(prove(costly().get(0), "2∈dom(f)")).isInstanceOf(Verdict.Refuted.class);
  }

  @Test
  void ordinaryFormulaGetsRodinsOwnCondition() {
    Predicate predicate = formulas.parse("x≠0⇒card(s∪{x})÷x>0");
    assertThat(WellDefinedness.inRodinsWords(predicate)).contains(predicate.getWDPredicate());
  }
}
