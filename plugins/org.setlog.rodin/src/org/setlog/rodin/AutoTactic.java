package org.setlog.rodin;

import java.util.function.Supplier;
import org.eventb.core.seqprover.IParameterValuation;
import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.core.seqprover.ITacticParameterizer;
import org.jspecify.annotations.Nullable;

/** The tactic for auto-prover profiles. As Rodin's combinators expect, a new step is a success. */
public final class AutoTactic implements ITactic {
  private final Supplier<Settings> settings;

  /** Follows the preferences, also when they change. */
  public AutoTactic() {
    settings = SetlogPreferences::auto;
  }

  AutoTactic(Settings settings) {
    this.settings = () -> settings;
  }

  @Override
  public @Nullable Object apply(IProofTreeNode node, @Nullable IProofMonitor monitor) {
    SetlogTactic setlog = new SetlogTactic(settings.get());
    boolean progress = false;
    Object failure = SetlogTactic.NO_OPEN_GOAL;
    for (IProofTreeNode goal : node.getOpenDescendants()) {
      if (Refutations.stepAtOrAbove(goal).isPresent()) {
        // The branch cannot be closed, and each further step would get its own counterexample.
        failure = "setlog has refuted this branch";
      } else {
        failure = setlog.apply(goal, monitor);
        progress |= !goal.isOpen();
      }
    }
    return progress ? null : failure;
  }

  /** Makes the tactic from the parameters of Rodin's profile editor. Profiles hold their labels. */
  public static final class Parameterizer implements ITacticParameterizer {
    @Override
    public ITactic getTactic(IParameterValuation parameters) {
      return new AutoTactic(
          new Settings(
              SetlogPreferences.withinRange(parameters.getLong("timeLimitMillis")),
              parameters.getBoolean("selectedHypothesesOnly"),
              parameters.getBoolean("findCounterexamples")));
    }
  }
}
