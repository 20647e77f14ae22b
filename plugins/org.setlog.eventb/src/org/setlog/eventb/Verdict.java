package org.setlog.eventb;

import java.util.List;

/** The prover's answer. */
public sealed interface Verdict {
  /** The goal follows from the hypotheses at these positions of the sequent, in rising order. */
  record Proved(List<Integer> needed) implements Verdict {}

  /** The evaluator found every hypothesis true and the goal false under these values. */
  record Refuted(Counterexample counterexample) implements Verdict {}

  /** Neither; the reason is a phrase for the user, such as "time limit reached". */
  record Unknown(String reason) implements Verdict {}
}
