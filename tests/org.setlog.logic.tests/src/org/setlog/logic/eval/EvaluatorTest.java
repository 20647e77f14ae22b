package org.setlog.logic.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

class EvaluatorTest {
  private static final Sort S = Sort.carrier("S");
  private static final Map<String, Term> NAMES =
      Map.of(
          "S", Formulas.universe(S),
          "a", Term.constant("a", S),
          "b", Term.constant("b", S),
          "table", Term.constant("table", Sort.relation(Sort.INTEGER, Sort.INTEGER)),
          "sets", Term.constant("sets", Sort.relation(S, Sort.set(Sort.INTEGER))),
          "missing", Term.constant("missing", Sort.INTEGER),
          "opaque", Term.uninterpreted("opaque", Sort.FORMULA, List.of()),
          "big", Term.number(1L << 32));
  private static final Value A = new Value.Element(S, 0);
  private static final Value B = new Value.Element(S, 1);
  private static final Model MODEL =
      new Model(
          Map.of(S, 2),
          Map.of(
              "a",
              A,
              "b",
              B,
              "table",
              symbolic("(<+ (× ℕ ({} 0)) ({} (↦ 3 7)))"),
              "sets",
              symbolic("({} (↦ a ℕ) (↦ b ({} 1)))")));

  private static Value symbolic(String text) {
    return new SymbolicSet(Prefix.read(text, Map.of("a", A.toTerm(), "b", B.toTerm())));
  }

  private static Term read(String text) {
    return Prefix.read(text, NAMES);
  }

  private static Truth judge(String text, Model model) {
    return new Evaluator(model, Deadline.never()).judge(read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= (÷ -7 2) -3)",
        "(= (÷ 7 -2) -3)",
        "(= (^ 0 0) 1)",
        "(= (^ 1 big) 1)",
        "(∨ ⊤ (= (÷ 1 0) 0))",
        "(∨ ⊤ opaque)",
        "(∨ (= missing 0) ⊤)",
        "(∀ x ℤ (⇒ (< 0 x) (≤ (÷ x 2) x)))",
        "(∀ x ℤ (= (÷ (negate x) 3) (negate (÷ x 3))))",
        "(∀ x ℤ (⇒ (∈ x ℕ) (= x (+ (∗ 5 (÷ x 5)) (mod x 5)))))",
        "(∀ x ℤ (∃ y ℤ (∨ (= x (∗ 2 y)) (= x (+ (∗ 2 y) 1)))))",
        "(¬ (∃ x ℤ (∀ y ℤ (≤ y x))))",
        "(∃ x ℤ (= (∗ x x) 4))",
        "(∈ (× S ({} 5)) (→ S ℕ))",
        "(∈ table (→ ℕ (‥ 0 7)))",
        "(¬ (∈ table (→ ℤ ℕ)))",
        "(¬ (∈ table (↣ ℕ ℕ)))",
        "(= (ran table) ({} 0 7))",
        "(= (card (ran table)) 2)",
        "(= (+ (apply table 3) (apply table big)) 7)",
        "(∀ x ℤ (⇒ (< 3 x) (= (apply table x) (apply table (+ x 1)))))",
        "(¬ (∀ x ℤ (⇒ (∈ x ℕ) (≤ (apply table x) (apply table (+ x 1))))))",
        "(¬ (finite table))",
        "(∈ (◁ ℕ succ) (↣ ℕ ℕ))",
        "(¬ (∈ (◁ ℕ succ) (↠ ℕ ℕ)))",
        "(= (; succ pred) id)",
        "(= (apply ({∣} x ℤ ⊤ (↦ x (∗ x x))) 12) 144)",
        "(∈ ({∣} x ℤ (∈ x ℕ) (↦ x (‥ 0 x))) (→ ℕ (ℙ ℕ)))",
        "(∈ sets (→ S (ℙ1 ℕ)))",
        "(= (apply sets a) (∪ ℕ1 ({} 0)))",
        "(finite ({} ℕ))",
        "(= (card ({} ℕ (∪ ℕ1 ({} 0)) ℤ)) 2)",
        "(= (card (∖ (‥ 0 big) ({} 5))) big)",
        "(= (card (× (‥ 1 big) S)) (∗ 2 big))",
        "(= (card ({∣} x ℤ (∈ x (‥ 1 big)) (∗ 3 x))) big)",
        "(= (card (ℙ (‥ 1 32))) big)",
        "(= (max (∖ (‥ 0 big) ({} big))) (− big 1))",
        "(= (min (∖ ℕ (‥ 0 9))) 10)",
        "(∀ x ℤ (= (max ({} x (+ x 1))) (+ x 1)))",
        "(partition ℤ ℕ1 ({} 0) ({∣} x ℤ (< x 0) x))",
        "(¬ (partition ℕ ℕ ({} 0)))",
        "(finite (↠ (‥ 1 15) S))",
        "(∀ s (ℙ ℤ) (⇒ (∧ (∈ 0 s) (∀ n ℤ (⇒ (∈ n s) (∈ (+ n 1) s)))) (⊆ ℕ s)))",
        "(∀ s (ℙ ℤ) (⇒ (∧ (⊆ s ℕ1) (∈ 1 s) (⊆ (image succ s) s)) (= s ℕ1)))",
        "(∀ s (ℙ ℤ) (⇒ (∀ n ℤ (⇒ (⊆ (‥ 0 (− n 1)) s) (∈ n s))) (⊆ ℕ s)))",
        "(∀ s (ℙ ℕ) (⇒ (∧ (⊆ s ℕ) (⊆ s (image succ s))) (= s (∅ ℤ))))",
        "(¬ (∀ s (ℙ ℤ) (⇒ (⊆ s (image succ s)) (= s (∅ ℤ)))))",
        "(⊆ (ℙ ℕ1) (ℙ ℕ))",
        "(∀ s (ℙ S) (⇒ (∈ a s) (≤ 1 (card s))))",
      })
  void findsTrue(String formula) {
    assertThat(judge(formula, MODEL)).isEqualTo(Truth.TRUE);
    assertThat(judge("(¬ " + formula + ")", MODEL)).isEqualTo(Truth.FALSE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(∨ (= (÷ 1 0) 0) ⊤)",
        "(= (mod -1 2) 1)",
        "(= (^ -1 2) 1)",
        "(= (apply table -1) 0)",
        "(= (apply ({} (↦ 1 1) (↦ 2 1) (↦ 2 2)) 1) 1)",
        "(∃ x ℤ (= (÷ 1 x) 1))",
        "(= (card ℕ) (card ℕ))",
        "(≤ 0 (max ℕ))",
        "(≤ 0 (min (∅ ℤ)))",
        "(∈ 0 (inter (∅ (ℙ ℤ))))",
        "(∈ 1 ({∣} x ℤ (∈ x ℕ) (÷ 1 x)))",
      })
  void findsIllDefined(String formula) {
    assertThat(judge(formula, MODEL)).isEqualTo(Truth.UNDEFINED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= missing 0)",
        "(∨ opaque ⊤)",
        "(∃ x ℤ (= (∗ x x) 1000000))",
        "(∀ s (ℙ ℤ) (≤ (card (∩ s (‥ 1 5))) 5))",
        "(∀ s (ℙ ℤ) (⇒ (∧ (∈ 0 s) (⊆ (image succ s) s)) (= s ℤ)))",
        "(∀ s (ℙ ℤ) (⇒ (∧ (∈ 0 s) (∀ n ℤ (⇒ (∈ n s) (∈ (+ n 2) s)))) (⊆ ℕ s)))",
        "(= (^ 2 big) 0)",
      })
  void admitsWhatItCannotTell(String formula) {
    assertThat(judge(formula, MODEL)).isEqualTo(Truth.UNKNOWN);
  }

  @Test
  void acceptsExactlyTheInductionsThatReachTheirTarget() {
    String axiom =
        "(∀ s (ℙ ℤ) (⇒ (∧ (∈ 0 s) (∀ n ℤ (⇒ (∈ n s) (∈ (+ n %d) s))))"
            + " (∀ n ℤ (⇒ (≤ %d (∗ %d n)) (∈ n s)))))";
    for (int step = -2; step <= 2; step++) {
      for (int from = -1; from <= 0; from++) {
        for (int direction : List.of(-1, 1)) {
          String formula = String.format(Locale.ROOT, axiom, step, from, direction);
          assertThat(judge(formula, MODEL) == Truth.TRUE)
              .as(formula)
              .isEqualTo(step == direction && from == 0);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(⊆ (× (‥ 650 769) (‥ 500 529)) (× (‥ 0 999) (‥ 0 799)))",
        "(¬ (⊆ (× (‥ 650 769) (‥ 500 800)) (× (‥ 0 999) (‥ 0 799))))",
        "(⊆ (× (‥ 1 0) ℤ) (× ℕ ℕ))",
        "(= (∪ (× (‥ 0 499) (‥ 0 799)) (× (‥ 500 999) (‥ 0 799))) (× (‥ 0 999) (‥ 0 799)))",
        "(∀ s (ℙ ℤ) (⇒ (⊆ s (image (◁ (‥ 1 30) succ) s)) (= s (∅ ℤ))))",
        "(∀ s (ℙ ℤ) (⇒ (∧ (⊆ s (‥ 1 40)) (¬ (= s (∅ ℤ))))"
            + " (∃ m ℤ (∧ (∈ m s) (∀ n ℤ (⇒ (∈ n s) (¬ (= (∗ 2 m) n))))))))",
        "(∃ s (ℙ ℤ) (∧ (⊆ s (‥ 0 40)) (∈ 1 s) (∀ n ℤ (⇒ (∈ n s) (∈ (∗ n n) s)))))",
      })
  void findsTrueWithoutListingEverything(String formula) {
    assertThat(new Evaluator(MODEL, Deadline.never(), 100_000).judge(read(formula)))
        .isEqualTo(Truth.TRUE);
  }

  @Test
  void distrustsValuesThatDoNotFit() {
    assertThat(judge("(¬ (= a b))", MODEL.with("a", new Value.Element(S, 2))))
        .isEqualTo(Truth.UNKNOWN);
    assertThat(judge("(¬ (= a b))", MODEL.with("a", Value.of(0)))).isEqualTo(Truth.UNKNOWN);
    for (String description : List.of("(∪ table id)", "(∪ id ({} (↦ 0 (÷ 1 0))))")) {
      Model model = MODEL.with("table", new SymbolicSet(read(description)));
      assertThat(judge("(∈ (↦ 1 1) table)", model)).isEqualTo(Truth.UNKNOWN);
    }
  }

  @Test
  void givesValuesThatStandWithoutTheModel() {
    Evaluator evaluator = new Evaluator(MODEL, Deadline.never());
    assertThat(evaluator.valueOf(read("(image table (‥ 2 4))")))
        .contains(FiniteSet.of(Sort.INTEGER, Value.of(0), Value.of(7)));
    assertThat(evaluator.valueOf(read("(× ({} a) ℕ)"))).contains(symbolic("(× ({} a) ℕ)"));
    assertThat(evaluator.valueOf(read("(÷ 1 0)"))).isEmpty();
  }

  @Test
  void judgesAPartitionOfThousandsInLinearlyManySteps() {
    int count = 3000;
    Map<String, Value> values = new HashMap<>();
    List<Term> blocks = new ArrayList<>(List.of(Formulas.universe(S)));
    for (int i = 0; i < count; i++) {
      values.put("c" + i, new Value.Element(S, i));
      blocks.add(Term.of(Op.ENUMERATION, Term.constant("c" + i, S)));
    }
    Model model = new Model(Map.of(S, count), values);
    assertThat(
            new Evaluator(model, Deadline.never(), 10 * count).judge(Term.of(Op.PARTITION, blocks)))
        .isEqualTo(Truth.TRUE);
  }

  @Test
  void stopsWhenCancelledOrOutOfSteps() {
    Term formula = read("(∀ x ℤ (⇒ (∈ x (‥ 1 5000)) (≤ x (∗ x x))))");
    assertThat(new Evaluator(MODEL, Deadline.never()).judge(formula)).isEqualTo(Truth.TRUE);
    assertThat(new Evaluator(MODEL, Deadline.never(), 100).judge(formula)).isEqualTo(Truth.UNKNOWN);
    Evaluator cancelled = new Evaluator(MODEL, new Deadline(Duration.ofDays(1), () -> true));
    assertThatThrownBy(() -> cancelled.judge(formula)).isInstanceOf(Deadline.Reached.class);
  }
}
