package org.setlog.solver.search;

import org.setlog.logic.Term;
import org.setlog.solver.arithmetic.Conflict;
import org.setlog.solver.sat.Origin;

/** The origins of the clauses that the search itself adds. */
final class Origins {
  /** Part of a formula that the caller gave under this label. */
  record Assumed(int label) implements Origin {}

  /** Part of what this literal means: a connective's case, a definition or a witness. */
  record Meaning(Term literal) implements Origin {}

  /** Part of a valid formula that the named law gives. */
  record Law(String name, Term formula) implements Origin {}

  /** Bounds that no integers satisfy, through the equalities that the clause explains. */
  record Linear(Conflict conflict) implements Origin {}

  /** One bound on a sum implies another. */
  record Bound() implements Origin {}

  private Origins() {}
}
