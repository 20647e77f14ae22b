package org.setlog.eventb;

import java.util.List;
import java.util.Optional;

/** The prover's answer. */
public sealed interface Verdict {
  /**
   * The checker has replayed a proof from the hypotheses at these positions, in rising order.
   *
   * @param goalUnused an unchecked hint that those hypotheses contradict each other
   */
  record Proved(List<Integer> needed, boolean goalUnused) implements Verdict {
    public Proved(List<Integer> needed) {
      this(needed, false);
    }
  }

  /** The evaluator found every hypothesis true and the goal false under these values. */
  record Refuted(Counterexample counterexample) implements Verdict {}

  /** Neither; the reason is a phrase for the user, such as "time limit reached". */
  record Unknown(String reason, Optional<Candidate> candidate) implements Verdict {
    public Unknown(String reason) {
      this(reason, Optional.empty());
    }
  }

  /**
   * Values that make the goal false and no hypothesis false, yet refute nothing.
   *
   * @param unchecked the positions of the hypotheses that the evaluator could not judge; those that
   *     an incomplete sequent leaves out are unchecked too
   */
  record Candidate(Counterexample values, List<Integer> unchecked) {}
}
