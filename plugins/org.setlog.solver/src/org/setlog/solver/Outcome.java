package org.setlog.solver;

import java.util.Optional;
import org.setlog.logic.proof.Proof;
import org.setlog.logic.values.Model;

/** The solver's answer to a {@link Problem}. */
public sealed interface Outcome {
  /**
   * The search has found a proof, which is yet to be checked.
   *
   * @param goalUnused an unchecked hint that the hypotheses contradict each other
   */
  record Proved(Proof proof, boolean goalUnused) implements Outcome {
    public Proved(Proof proof) {
      this(proof, false);
    }
  }

  /** Under these values the evaluator found every hypothesis true and the goal false. */
  record Refuted(Model model) implements Outcome {}

  /**
   * Neither.
   *
   * @param reason a phrase for the user
   * @param candidate values that falsify the goal, under which a hypothesis could not be judged
   */
  record Unknown(String reason, Optional<Model> candidate) implements Outcome {
    public Unknown(String reason) {
      this(reason, Optional.empty());
    }
  }
}
