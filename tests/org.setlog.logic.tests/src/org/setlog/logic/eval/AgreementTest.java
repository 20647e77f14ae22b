package org.setlog.logic.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.random.BruteForce;
import org.setlog.logic.random.RandomTerms;
import org.setlog.logic.random.Signature;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Notation;

/** The evaluator against brute force, and its symbolic reasoning against its own listing. */
class AgreementTest {
  private static final int STEPS = 200_000;

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void agreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Term formula = new RandomTerms(random, 2).formula(1 + random.nextInt(3));
    Model model = Signature.of(List.of(formula)).draw(random, false);
    Evaluator evaluator = new Evaluator(model, Deadline.never(), STEPS);
    agree(evaluator.judge(formula), BruteForce.strictly(formula, model), formula, model);
    agree(
        evaluator.judgeAsTotal(formula), BruteForce.totally(formula, model, seed), formula, model);
  }

  /** Brute force cannot list infinite sets, so finite ones are disguised as such. */
  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void agreesWhenNoSetOfIntegersCanBeListed(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Term formula = new RandomTerms(random, 2).formula(1 + random.nextInt(3));
    Model model = Signature.of(List.of(formula)).draw(random, false);
    Evaluator evaluator = new Evaluator(model, Deadline.never(), STEPS);
    Term disguised = disguised(formula);
    agree(evaluator.judge(disguised), BruteForce.strictly(formula, model), formula, model);
    agree(
        evaluator.judgeAsTotal(disguised),
        BruteForce.totally(formula, model, seed),
        formula,
        model);
  }

  /** Set variables are rare in random formulas, so here a set constant is made into one. */
  @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void findsASetWhereThereIsOne(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    RandomTerms terms = new RandomTerms(random, 1);
    Term claim = Term.of(Op.AND, terms.formula(1), terms.formula(2), terms.formula(2));
    Signature signature = Signature.of(List.of(claim));
    Evaluator evaluator = new Evaluator(signature.draw(random, true), Deadline.never(), STEPS / 10);
    List<Term> facts = new ArrayList<>();
    for (Term part : claim.arguments()) {
      Truth truth = evaluator.judgeAsTotal(part);
      if (truth != Truth.UNKNOWN) {
        facts.add(truth == Truth.TRUE ? part : Formulas.not(part));
      }
    }
    for (Term constant : signature.constants()) {
      Term body = abstracted(Formulas.and(facts), constant, 0);
      Term formula = Term.binder(Op.EXISTS, List.of(constant.sort()), body);
      assertThat(evaluator.judgeAsTotal(formula))
          .as(() -> Notation.PLAIN.print(formula))
          .isNotEqualTo(Truth.FALSE);
    }
  }

  private static Term abstracted(Term term, Term constant, int depth) {
    int inner = depth + (term.op().isBinder() ? term.boundSorts().size() : 0);
    return term.equals(constant)
        ? Term.bound(depth, term.sort())
        : term.withArguments(
            term.arguments().stream()
                .map(a -> abstracted(a, constant, inner))
                .toArray(Term[]::new));
  }

  /** Puts the complement of its complement for each set constant and interval. */
  private static Term disguised(Term term) {
    Term inner =
        term.withArguments(
            term.arguments().stream().map(AgreementTest::disguised).toArray(Term[]::new));
    if (!term.sort().isSet() || !(term.is(Op.CONSTANT) || term.is(Op.INTERVAL))) {
      return inner;
    }
    Term all = Formulas.universe(term.sort().element());
    return Term.of(Op.DIFFERENCE, all, Term.of(Op.DIFFERENCE, all, inner));
  }

  private static void agree(Truth found, Truth expected, Term formula, Model model) {
    if (found != Truth.UNKNOWN && expected != Truth.UNKNOWN) {
      assertThat(found)
          .as(() -> Notation.PLAIN.print(formula) + " under " + model)
          .isEqualTo(expected);
    }
  }

  @Test
  void decidesAllThatBruteForceDoes() {
    int decided = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Term formula = new RandomTerms(random, 2).formula(2);
      Model model = Signature.of(List.of(formula)).draw(random, false);
      Truth expected = BruteForce.strictly(formula, model);
      if (expected == Truth.TRUE || expected == Truth.FALSE) {
        decided++;
        assertThat(new Evaluator(model, Deadline.never()).judge(formula))
            .as(() -> Notation.PLAIN.print(formula) + " under " + model)
            .isEqualTo(expected);
      }
    }
    assertThat(decided).isGreaterThan(600);
  }
}
