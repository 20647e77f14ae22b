package org.setlog.solver;

import java.util.List;
import org.setlog.logic.values.Model;

/** The solver's answer to a {@link Problem}. */
public sealed interface Outcome {
  /** The goal follows from the hypotheses at these positions, in rising order. */
  record Proved(List<Integer> needed) implements Outcome {}

  /** Under these values the evaluator found every hypothesis true and the goal false. */
  record Refuted(Model model) implements Outcome {}

  /** Neither; the reason is a phrase for the user. */
  record Unknown(String reason) implements Outcome {}
}
