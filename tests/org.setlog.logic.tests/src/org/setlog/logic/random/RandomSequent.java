package org.setlog.logic.random;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Notation;

/**
 * Hypotheses and a goal. The hypotheses are picked to rule out the sample models in which the goal
 * is false, so a drawn sequent is often valid, and otherwise tends to fail only in rare models.
 */
public record RandomSequent(List<Term> hypotheses, Term goal) {
  private static final int SAMPLE_MODELS = 24;
  private static final int STEPS = 3_000;

  /** How large a sequent gets. */
  public enum Size {
    SMALL(2, 2, 12, 4),
    LARGE(3, 3, 20, 8);

    private final int constantsPerSort;
    private final int depth;
    private final int formulas;
    private final int hypotheses;

    Size(int constantsPerSort, int depth, int formulas, int hypotheses) {
      this.constantsPerSort = constantsPerSort;
      this.depth = depth;
      this.formulas = formulas;
      this.hypotheses = hypotheses;
    }
  }

  public static RandomSequent draw(long seed, Size size) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Term> pool = pool(random, size);
    Signature signature = Signature.of(pool);
    Map<Term, BitSet> possible = new LinkedHashMap<>();
    for (int i = 0; i < SAMPLE_MODELS; i++) {
      Evaluator evaluator = new Evaluator(signature.draw(random, false), Deadline.never(), STEPS);
      for (Term formula : pool) {
        Truth truth = evaluator.judgeAsTotal(formula);
        possible.computeIfAbsent(formula, key -> new BitSet()).set(i, truth != Truth.FALSE);
        possible.computeIfAbsent(not(formula), key -> new BitSet()).set(i, truth != Truth.TRUE);
      }
    }
    // The goal is the negation of the first of some formulas that hardly hold together.
    List<Term> left = new ArrayList<>(possible.keySet());
    Collections.shuffle(left, random);
    List<Term> chosen = new ArrayList<>(List.of(left.remove(0)));
    BitSet alive = (BitSet) possible.get(chosen.get(0)).clone();
    while (!alive.isEmpty() && chosen.size() <= size.hypotheses) {
      left.removeIf(formula -> chosen.contains(not(formula)) || chosen.contains(formula));
      Optional<Term> best =
          left.stream()
              .filter(formula -> !possible.get(formula).isEmpty())
              .min(Comparator.comparingDouble(f -> shareIn(alive, possible.get(f))));
      if (best.isEmpty()) {
        break;
      }
      chosen.add(best.get());
      alive.and(possible.get(best.get()));
    }
    List<Term> hypotheses = new ArrayList<>(chosen.subList(1, chosen.size()));
    left.stream().limit(random.nextInt(size.hypotheses / 2 + 1)).forEach(hypotheses::add);
    Collections.shuffle(hypotheses, random);
    return new RandomSequent(hypotheses, not(chosen.get(0)));
  }

  /** Low for a formula that often holds, but seldom together with those chosen so far. */
  private static double shareIn(BitSet alive, BitSet models) {
    BitSet both = (BitSet) alive.clone();
    both.and(models);
    return (both.cardinality() + 0.3) / models.cardinality();
  }

  private static List<Term> pool(Random random, Size size) {
    RandomTerms terms = new RandomTerms(random, size.constantsPerSort);
    List<Term> pool = new ArrayList<>();
    while (pool.size() < size.formulas) {
      int kind = random.nextInt(6);
      if (kind < 2 && !pool.isEmpty()) {
        pool.add(terms.mutate(pool.get(random.nextInt(pool.size()))));
      } else {
        pool.add(kind == 2 ? terms.typing() : terms.formula(random.nextInt(size.depth + 1)));
      }
    }
    return pool;
  }

  private static Term not(Term formula) {
    return formula.is(Op.NOT) ? formula.argument(0) : Term.of(Op.NOT, formula);
  }

  /** The hypotheses and the negated goal, which a counter-model satisfies. */
  public List<Term> refutation() {
    return Stream.concat(hypotheses.stream(), Stream.of(not(goal))).toList();
  }

  public RandomSequent keeping(List<Integer> positions) {
    return new RandomSequent(positions.stream().map(hypotheses::get).toList(), goal);
  }

  /** A sequent that still fails the test, and of which no part can be simplified. */
  public RandomSequent shrink(Predicate<RandomSequent> fails) {
    return smaller().filter(fails).findFirst().map(next -> next.shrink(fails)).orElse(this);
  }

  private Stream<RandomSequent> smaller() {
    List<RandomSequent> all = new ArrayList<>();
    for (int i = 0; i < hypotheses.size(); i++) {
      List<Term> rest = new ArrayList<>(hypotheses);
      Term removed = rest.remove(i);
      all.add(0, new RandomSequent(rest, goal));
      Terms.smaller(removed)
          .map(simpler -> Stream.concat(rest.stream(), Stream.of(simpler)).toList())
          .forEach(changed -> all.add(new RandomSequent(changed, goal)));
    }
    Terms.smaller(goal).forEach(simpler -> all.add(new RandomSequent(hypotheses, simpler)));
    return all.stream();
  }

  @Override
  public String toString() {
    return hypotheses.stream().map(Notation.PLAIN::print).collect(Collectors.joining(" ;; "))
        + " ⊢ "
        + Notation.PLAIN.print(goal);
  }
}
