package org.setlog.eventb;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Predicate;

/**
 * What to prove. All predicates are type-checked.
 *
 * @param hypotheses all the hypotheses, hidden ones included
 * @param goal the goal
 * @param goalWellDefined whether the goal's well-definedness condition may be assumed
 * @param complete false if a hypothesis was left out, which bars a refutation
 * @param constants identifiers that the contexts declare; a counterexample uses them as names
 */
public record Sequent(
    List<Hypothesis> hypotheses,
    Predicate goal,
    boolean goalWellDefined,
    boolean complete,
    Set<String> constants) {

  /** A hypothesis; Rodin's selection only guides the search. */
  public record Hypothesis(Predicate predicate, boolean selected) {}

  /** Copies the collections. */
  public Sequent {
    hypotheses = List.copyOf(hypotheses);
    constants = Set.copyOf(constants);
  }

  /** A sequent in which constants cannot be told from variables. */
  public Sequent(
      List<Hypothesis> hypotheses, Predicate goal, boolean goalWellDefined, boolean complete) {
    this(hypotheses, goal, goalWellDefined, complete, Set.of());
  }

  /** The same with more hypotheses after the others, all of them selected. */
  Sequent assuming(List<Predicate> more) {
    List<Hypothesis> all = new ArrayList<>(hypotheses);
    more.forEach(predicate -> all.add(new Hypothesis(predicate, true)));
    return new Sequent(all, goal, goalWellDefined, complete, constants);
  }
}
