package org.setlog.logic.random;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;

/** Looks for a small model of some formulas by random restarts and local changes. */
public final class ModelSearch {
  private static final int CHANGES_PER_START = 12;
  private static final int STEPS = 20_000;

  private ModelSearch() {}

  /** Any of the three kinds below. Infinite sets are slower to judge, so they get fewer tries. */
  public static Optional<Model> anyKind(List<Term> formulas, int tries) {
    return underTotalReading(formulas, tries)
        .or(() -> withSymbolicSets(formulas, tries / 6))
        .or(() -> withInfiniteCarriers(formulas, tries / 6));
  }

  /** A model with explicit values in which brute force finds all true, given some junk. */
  public static Optional<Model> underTotalReading(List<Term> formulas, int tries) {
    return search(formulas, tries, false, (model, junk) -> f -> BruteForce.totally(f, model, junk));
  }

  /** A model in which the evaluator finds all true, given some junk. Sets may be infinite. */
  private static Optional<Model> withSymbolicSets(List<Term> formulas, int tries) {
    return search(
        formulas.stream().map(Completion::of).toList(),
        tries,
        true,
        (model, junk) -> new Evaluator(model, Deadline.never(), STEPS)::judgeAsTotal);
  }

  /** As {@link #withSymbolicSets}, with a copy of ℤ for each carrier. */
  private static Optional<Model> withInfiniteCarriers(List<Term> formulas, int tries) {
    return withSymbolicSets(formulas.stream().map(Terms::overIntegers).toList(), tries);
  }

  private static Optional<Model> search(
      List<Term> formulas,
      int tries,
      boolean symbolic,
      BiFunction<Model, Long, Function<Term, Truth>> judges) {
    Random random = new Random(formulas.hashCode());
    Signature signature = Signature.of(formulas);
    Model current = signature.draw(random, symbolic);
    long best = 0;
    for (int i = 0; i < tries; i++) {
      boolean restart = i % CHANGES_PER_START == 0;
      Model model =
          restart ? signature.draw(random, symbolic) : signature.vary(current, random, symbolic);
      Function<Term, Truth> judge = judges.apply(model, random.nextLong());
      long satisfied = formulas.stream().map(judge).filter(Truth.TRUE::equals).count();
      if (satisfied == formulas.size()) {
        return Optional.of(model);
      }
      if (restart || satisfied >= best) {
        best = satisfied;
        current = model;
      }
    }
    return Optional.empty();
  }
}
