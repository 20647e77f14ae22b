package org.setlog.solver.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Prefix;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.random.RandomSequent;
import org.setlog.logic.random.Signature;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

class ModelFinderTest {
  private static final long STEPS = 400_000;
  private static final Sort CARRIER = Sort.carrier("S");
  private static final Map<String, Term> NAMES = names();

  private static Map<String, Term> names() {
    Map<String, Term> names = new HashMap<>();
    names.put("S", Term.nullary(Op.UNIVERSE, Sort.set(CARRIER)));
    names.put("opaque", Term.uninterpreted("opaque", Sort.FORMULA, List.of()));
    Map.of(
            "a b c", CARRIER,
            "A B", Sort.set(CARRIER),
            "r", Sort.relation(CARRIER, CARRIER),
            "w", Sort.relation(CARRIER, Sort.INTEGER),
            "x y z", Sort.INTEGER,
            "X Y", Sort.set(Sort.INTEGER),
            "f g", Sort.relation(Sort.INTEGER, Sort.INTEGER),
            "h", Sort.relation(CARRIER, Sort.relation(Sort.INTEGER, CARRIER)))
        .forEach(
            (words, sort) -> {
              for (String word : words.split(" ")) {
                names.put(word, Term.constant(word, sort));
              }
            });
    return names;
  }

  /** Formulas separated by commas, of which the last is the goal. */
  private static RandomSequent sequent(String text) {
    List<Term> formulas =
        Arrays.stream(text.split(",")).map(each -> Prefix.read(each, NAMES)).toList();
    int last = formulas.size() - 1;
    return new RandomSequent(formulas.subList(0, last), formulas.get(last));
  }

  private static ModelFinder finder(RandomSequent sequent) {
    return new ModelFinder(sequent.hypotheses(), sequent.goal(), Deadline.never());
  }

  private static Model refute(String text) {
    return finder(sequent(text)).search(STEPS).orElseThrow();
  }

  private static void assertRefutes(Model model, RandomSequent sequent) {
    assertThat(sequent.refutation())
        .extracting(new Evaluator(model, Deadline.never())::judge)
        .containsOnly(Truth.TRUE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(∈ r (↔ S S)), (= (image r (∩ A B)) (∩ (image r A) (image r B)))",
        "(= (card S) 40), (< (card A) 40)",
        "(= (card S) 1024), (∈ w (→ A ℕ)), (∈ a A), (∈ b A), (= (apply w a) (apply w b))",
        "(= (card S) 1024), (∈ w (→ S ℕ)), (= (apply w a) 0)",
        "(= (card S) 1024), (< (card A) 1000)",
        "(∈ h (→ S (⇸ ℕ S))), (∈ 7 (dom (apply h a))), (= (apply (apply h a) 7) a)",
        "(∈ f (→ (‥ 1 x) ℕ)), (< 4 x), (∈ f (↣ (‥ 1 x) ℕ))",
        "(∈ f (⤖ (‥ 1 6) (‥ 1 6))), (= (; f f) (◁ (‥ 1 6) id))",
        "(∈ f (→ (‥ 0 (^ 2 32)) ℕ)), (= (apply f 5) (apply f 4000000000))",
        "(∈ f (→ (‥ 0 x) ℕ)), (< 1000000 x), (= (apply f 0) (apply f x))",
        "(∈ f (↣ ℕ ℕ)), (< (apply f 3) 3)",
        "(⊆ X ℕ), (∀ n ℤ (⇒ (∈ n X) (∈ (+ n 1) X))), (= X (∅ X))",
        "(⊆ X ℕ), (= (card X) 3), (< (− (max X) (min X)) 10)",
        "(< 1 x), (< 1 y), (¬ (= (∗ x y) 391))",
        "(⊆ X (‥ 1 1000)), (≤ (card X) 100), (∈ x (‥ 1 1000)), (≤ (card (∪ X ({} x))) 100)",
        "(< 0 y), (≤ (∗ y (÷ x y)) x)",
        "(< 1 x), (< 1 y), (¬ (= (^ x y) 81))",
        "(= (card S) 9), (∀ T (ℙ S) (⇒ (⊆ T (image r T)) (= T (∅ T)))), (= (; r r) (∅ r))",
        "(= x (+ y 1)), (= y (− x 1)), (= X (‥ x (card X))), (< x 0)",
        "(= X ({∣} n ℤ (∧ (∈ n Y) (∈ n X)) n)), (= X Y)"
      })
  void refutes(String text) {
    assertRefutes(refute(text), sequent(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(partition S ({} a) ({} b)), (∈ c ({} a b))",
        "(= x (∗ 2 y)), (¬ (= x (+ 1 (∗ 2 z))))",
        "(∈ f (→ (‥ 1 4) (‥ 1 3))), (¬ (∈ f (↣ (‥ 1 4) ℤ)))"
      })
  void stopsWhereNoScopeWouldHelp(String text) {
    ModelFinder finder = finder(sequent(text));
    assertThat(finder.search(STEPS)).isEmpty();
    assertThat(finder.exhausted()).isTrue();
    assertThat(finder.candidate()).isEmpty();
    assertThat(finder.obstacle()).isEqualTo("no small counterexample was found");
  }

  @Test
  void valuesMakeEverythingWellDefined() {
    Model model = refute("(= (÷ 0 x) 0), (= (apply f 1) 0), (< x 0)");
    assertThat(model.constants().get("x")).isEqualTo(Value.of(1));
    assertThat(model.constants().get("f")).hasToString("{1 ↦ 0}");
  }

  @Test
  void counterexamplesAreSmall() {
    Model model = refute("(¬ (= a b)), (< (− y 500) x), (⊆ A B), (∈ x (‥ -9000 9000)), (∈ a B)");
    assertThat(model.carrierSizes()).containsEntry(CARRIER, 2);
    assertThat(model.constants().get("B")).hasToString("∅");
    assertThat(model.constants()).containsEntry("x", Value.of(0)).containsEntry("y", Value.of(0));
  }

  @Test
  void aLargeFunctionIsDescribedAndNotListed() {
    Model model = refute("(∈ f (→ (‥ 1 1000) ℕ)), (= (apply f 500) 0)");
    assertThat(model.constants().get("f").toString()).hasSizeLessThan(50);
  }

  @Test
  void aLongEnumerationIsNoObstacle() {
    List<Term> sets = new ArrayList<>(List.of(NAMES.get("S")));
    for (int i = 0; i < 1500; i++) {
      sets.add(Term.of(Op.ENUMERATION, Term.constant("e" + i, CARRIER)));
    }
    RandomSequent rest = sequent("(∈ r (→ S S)), (= (apply r a) a)");
    RandomSequent sequent =
        new RandomSequent(
            List.of(Term.of(Op.PARTITION, sets), rest.hypotheses().get(0)), rest.goal());
    assertRefutes(finder(sequent).search(STEPS).orElseThrow(), sequent);
  }

  @Test
  void aLongChainOfBoundsIsNoObstacle() {
    List<Term> chain = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      chain.add(
          Term.of(
              Op.LESS_EQUAL,
              Term.constant("n" + i, Sort.INTEGER),
              Term.constant("n" + (i + 1), Sort.INTEGER)));
    }
    RandomSequent sequent = new RandomSequent(chain, Term.FALSE);
    assertRefutes(finder(sequent).search(STEPS).orElseThrow(), sequent);
  }

  @Test
  void nestedQuantifiersAreInstantiatedWhereTheyFail() {
    String pairs = "(∈ r (→ (∖ S ({} a)) S))";
    String acyclic = "(∀ e S (⇒ (∈ e S) (∀ T (ℙ S) (⇒ (⊆ T (image r T)) (¬ (∈ e T))))))";
    RandomSequent sequent = sequent("(= (card S) 9), " + pairs + ", " + acyclic + ", ⊥");
    assertRefutes(finder(sequent).search(STEPS / 2).orElseThrow(), sequent);
  }

  @Test
  void anUnknownOperatorLeavesOnlyACandidate() {
    ModelFinder finder = finder(sequent("opaque, (≤ 0 x), (< 0 x)"));
    assertThat(finder.search(STEPS)).isEmpty();
    assertThat(finder.obstacle()).contains("operator of unknown meaning");
    assertThat(finder.candidate().orElseThrow().constants()).containsEntry("x", Value.of(0));
  }

  @Test
  void aContradictionApartFromTheGoalBarsRefutation() {
    assertThat(finder(sequent("(< y z), (< z y), (< 0 x)")).search(STEPS)).isEmpty();
  }

  @Test
  void smallBudgetsAddUp() {
    RandomSequent sequent = sequent("(∈ r (⤖ S S)), (< 5 (card S)), (= (; r r) (∅ r))");
    ModelFinder finder = finder(sequent);
    assertThat(finder.search(1)).isEmpty();
    Optional<Model> model = Optional.empty();
    for (int call = 0; call < 10_000 && model.isEmpty(); call++) {
      model = finder.search(20);
    }
    assertRefutes(model.orElseThrow(), sequent);
  }

  @Test
  void cancellingStopsTheSearch() {
    RandomSequent sequent = sequent("(∈ r (↣ S S)), (∈ r (↠ S S))");
    Deadline cancelled = new Deadline(Duration.ofDays(1), () -> true);
    ModelFinder finder = new ModelFinder(sequent.hypotheses(), sequent.goal(), cancelled);
    assertThatThrownBy(() -> finder.search(Long.MAX_VALUE)).isInstanceOf(Deadline.Reached.class);
  }

  @Test
  void anEncodingThatOutgrowsItsMemoryEnds() {
    ModelFinder finder = finder(sequent("(= (card S) 1000000), (∈ a A)"));
    assertThat(finder.search(STEPS)).isEmpty();
    assertThat(finder.exhausted()).isTrue();
    assertThat(finder.obstacle()).contains("too large");
  }

  /** Each formula is turned so that some random values satisfy it; so a counterexample exists. */
  @Property(seed = "1", tries = 150)
  void refutesWhatRandomValuesRefute(@ForAll long seed) {
    List<Term> formulas = RandomSequent.draw(seed, RandomSequent.Size.SMALL).refutation();
    Model known = Signature.of(formulas).draw(new Random(seed), false);
    Evaluator evaluator = new Evaluator(known, Deadline.never());
    List<Term> facts =
        formulas.stream()
            .flatMap(formula -> Stream.of(formula, Term.of(Op.NOT, formula)))
            .filter(formula -> evaluator.judge(formula) == Truth.TRUE)
            .toList();
    RandomSequent sequent = new RandomSequent(facts, Term.FALSE);
    assertRefutes(finder(sequent).search(STEPS).orElseThrow(), sequent);
  }
}
