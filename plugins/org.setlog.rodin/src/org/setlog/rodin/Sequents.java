package org.setlog.rodin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProverSequent;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.WellDefinedness;
import org.setlog.rodin.model.Origin;

/** Turns Rodin's sequents into the prover's. */
final class Sequents {
  private Sequents() {}

  /** Hidden hypotheses count: a counterexample must satisfy them too. */
  static Sequent of(IProverSequent sequent) {
    Optional<Set<Predicate>> known =
        WellDefinedness.inRodinsWords(sequent.goal()).map(Sequents::conjuncts);
    Set<Predicate> conditions = known.orElse(Set.of());
    List<Sequent.Hypothesis> hypotheses = new ArrayList<>();
    for (Predicate hypothesis : sequent.hypIterable()) {
      boolean relevant = sequent.isSelected(hypothesis) || conditions.contains(hypothesis);
      hypotheses.add(new Sequent.Hypothesis(hypothesis, relevant));
    }
    // Rodin often lists the goal's conditions as hypotheses. A proof that names them assumes
    // nothing, wherever it is reused.
    Origin origin = Origin.of(sequent);
    boolean assumed =
        known.filter(sequent::containsHypotheses).isEmpty() && origin.grantsWellDefinedGoals();
    return new Sequent(hypotheses, sequent.goal(), assumed, true, origin.constants());
  }

  /** At the positions that {@link #of} gives them. */
  static List<Predicate> hypotheses(IProverSequent sequent) {
    List<Predicate> hypotheses = new ArrayList<>();
    sequent.hypIterable().forEach(hypotheses::add);
    return hypotheses;
  }

  private static Set<Predicate> conjuncts(Predicate predicate) {
    if (predicate.getTag() == Formula.LAND) {
      return Set.copyOf(List.of(((AssociativePredicate) predicate).getChildren()));
    }
    return predicate.getTag() == Formula.BTRUE ? Set.of() : Set.of(predicate);
  }
}
