package org.setlog.rodin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eventb.core.IPOSequent;
import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProverSequent;
import org.setlog.eventb.Sequent;

/** Turns Rodin's sequents into the prover's. */
final class Sequents {
  private Sequents() {}

  /** Hidden hypotheses count: a counterexample must satisfy them too. */
  static Sequent of(IProverSequent sequent) {
    Set<Predicate> conditions = conjuncts(sequent.goal().getWDPredicate());
    List<Sequent.Hypothesis> hypotheses = new ArrayList<>();
    for (Predicate hypothesis : sequent.hypIterable()) {
      boolean relevant = sequent.isSelected(hypothesis) || conditions.contains(hypothesis);
      hypotheses.add(new Sequent.Hypothesis(hypothesis, relevant));
    }
    // Rodin often lists the goal's conditions as hypotheses. A proof that names them assumes
    // nothing, wherever it is reused.
    boolean assumed = !sequent.containsHypotheses(conditions) && grantsWellDefinedGoals(sequent);
    return new Sequent(hypotheses, sequent.goal(), assumed, true);
  }

  /**
   * Rodin's calculus keeps the goals of an obligation well defined. Nothing is known of a sequent
   * that comes from elsewhere, and nothing is assumed in the obligations that establish
   * well-definedness (WD, VWD, WWD). A step that is pasted into one of those stays valid, since a
   * well-definedness condition is itself well defined.
   */
  private static boolean grantsWellDefinedGoals(IProverSequent sequent) {
    return sequent.getOrigin() instanceof IPOSequent obligation
        && !obligation.getElementName().endsWith("WD");
  }

  private static Set<Predicate> conjuncts(Predicate predicate) {
    if (predicate.getTag() == Formula.LAND) {
      return Set.copyOf(List.of(((AssociativePredicate) predicate).getChildren()));
    }
    return predicate.getTag() == Formula.BTRUE ? Set.of() : Set.of(predicate);
  }
}
