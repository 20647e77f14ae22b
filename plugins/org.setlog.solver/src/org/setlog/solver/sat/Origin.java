package org.setlog.solver.sat;

import java.util.List;

/** Why a clause holds. Each theory adds its own kinds. */
public interface Origin {
  /** For problems whose refutation nobody will read. */
  Origin GIVEN = new Origin() {};

  /**
   * A learnt clause.
   *
   * @param antecedents the clauses that were resolved
   * @param facts the literals, true without any decision, whose negations were left out
   */
  record Resolution(List<Clause> antecedents, int[] facts) implements Origin {}
}
