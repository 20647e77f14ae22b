package org.setlog.solver.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.setlog.logic.random.RandomSequent;
import org.setlog.logic.random.RandomSequent.Size;
import org.setlog.solver.Outcome;

/** A seed means nothing once shrunk, so the sequent is shrunk instead. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RandomVerdictsTest {
  private static final double LEAST_PERCENT = 10;

  @Property(tries = 300, seed = "1")
  void noVerdictFallsToBruteForce(@ForAll long seed, @ForAll boolean assumesDefinedness) {
    requireNoObjection(Trial.run(RandomSequent.draw(seed, Size.SMALL), assumesDefinedness));
  }

  @Property(tries = 150, seed = "4")
  void noRuleIsStretched(@ForAll long seed) {
    requireNoObjection(Trial.run(NearRules.draw(seed), false));
  }

  @Property(tries = 80, seed = "5")
  void noInequalityIsMisjudged(@ForAll long seed) {
    requireNoObjection(Trial.run(RandomInequalities.draw(seed), true));
  }

  private static void requireNoObjection(Trial trial) {
    assertThat(trial.objection())
        .as(() -> trial.shrunk(each -> each.objection().isPresent()).toString())
        .isEmpty();
    requireBothVerdicts(trial, true);
  }

  @Property(tries = 150, seed = "2")
  void z3AgreesOnLargeSequents(@ForAll long seed) {
    Trial trial = Trial.run(RandomSequent.draw(seed, Size.LARGE), true);
    Optional<Boolean> agrees = trial.agreesWithZ3();
    assertThat(agrees.orElse(true))
        .as(() -> trial.shrunk(each -> !each.agreesWithZ3().orElse(true)).toString())
        .isTrue();
    requireBothVerdicts(trial, agrees.isPresent());
  }

  @Property(tries = 60, seed = "3")
  void z3ConfirmsThatTheNeededClausesSuffice(@ForAll long seed) {
    Trial trial = Trial.run(RandomClauses.draw(seed), false);
    Optional<Boolean> agrees = trial.agreesWithZ3();
    assertThat(agrees.orElse(true)).as(trial::toString).isTrue();
    Statistics.collect(agrees.isPresent());
    Statistics.coverage(each -> each.check(true).percentage(share -> share >= LEAST_PERCENT));
  }

  /** A solver that always says unknown must not pass. */
  private static void requireBothVerdicts(Trial trial, boolean checked) {
    Statistics.collect(checked ? trial.outcome().getClass() : Outcome.Unknown.class);
    Statistics.coverage(
        coverage -> {
          coverage.check(Outcome.Proved.class).percentage(share -> share >= LEAST_PERCENT);
          coverage.check(Outcome.Refuted.class).percentage(share -> share >= LEAST_PERCENT);
        });
  }
}
