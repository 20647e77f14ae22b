package org.setlog.solver.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.random.RandomTerms;
import org.setlog.logic.random.Signature;
import org.setlog.logic.random.Terms;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Notation;

/** The evaluator against Z3 on infinite sets. That they agree vouches for the translation too. */
class EvaluatorOracleTest {
  private static final int COUNT = 300;
  private static final int STEPS = 200_000;

  @Test
  void z3ConfirmsWhatTheEvaluatorFinds() {
    List<Long> confirmed = new ArrayList<>();
    for (long seed = 0; seed < COUNT; seed++) {
      if (confirms(seed)) {
        confirmed.add(seed);
      }
    }
    assertThat(confirmed).hasSizeGreaterThan(COUNT / 3);
  }

  static boolean confirms(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Term formula = Terms.overIntegers(new RandomTerms(random, 2).formula(2));
    Signature signature = Signature.of(List.of(formula));
    Model model = signature.draw(random, true);
    Truth truth = new Evaluator(model, Deadline.never(), STEPS).judge(formula);
    if (truth != Truth.TRUE && truth != Truth.FALSE) {
      return false;
    }
    Term ground =
        Terms.withConstants(
            formula, c -> Objects.requireNonNull(model.constants().get(c.name())).toTerm());
    Status status = Z3.check(List.of(truth == Truth.TRUE ? Term.of(Op.NOT, ground) : ground));
    assertThat(status)
        .as(() -> Notation.PLAIN.print(ground) + " was found " + truth)
        .isNotEqualTo(Status.SATISFIABLE);
    return status == Status.UNSATISFIABLE;
  }
}
