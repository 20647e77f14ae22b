package org.setlog.eventb;

import java.util.List;
import org.eventb.core.ast.Predicate;

/**
 * What to prove. All predicates are type-checked.
 *
 * @param hypotheses all the hypotheses, hidden ones included
 * @param goal the goal
 * @param goalWellDefined whether the goal's well-definedness condition may be assumed
 * @param complete false if a hypothesis was left out, which bars a refutation
 */
public record Sequent(
    List<Hypothesis> hypotheses, Predicate goal, boolean goalWellDefined, boolean complete) {

  /** A hypothesis; Rodin's selection only guides the search. */
  public record Hypothesis(Predicate predicate, boolean selected) {}

  /** Copies the list. */
  public Sequent {
    hypotheses = List.copyOf(hypotheses);
  }
}
