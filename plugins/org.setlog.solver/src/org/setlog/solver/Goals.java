package org.setlog.solver;

import java.util.ArrayList;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.normal.Normaliser;

/** Splits a goal into parts that together imply it, each with its own relevant hypotheses. */
final class Goals {
  private static final int MOST_PARTS = 256;

  private final Normaliser normaliser;
  private final List<Term> parts = new ArrayList<>();
  private int variables;

  private Goals(Normaliser normaliser) {
    this.normaliser = normaliser;
  }

  static List<Term> split(Term normalGoal, Normaliser normaliser) {
    Goals goals = new Goals(normaliser);
    goals.add(normalGoal);
    return goals.parts;
  }

  private void add(Term goal) {
    if (goal.is(Op.AND) || goal.is(Op.TRUE)) {
      Connectives.conjuncts(goal).forEach(this::add);
      return;
    }
    List<Term> cases = new ArrayList<>(Connectives.disjuncts(goal));
    for (int i = 0; i < cases.size(); i++) {
      if (cases.get(i).is(Op.FORALL)) {
        cases.set(i, atFreshConstants(cases.get(i)));
        add(Connectives.or(cases));
        return;
      }
    }
    // The conclusion stands last; a conjunction before it is a case split among the premises.
    int last = cases.size() - 1;
    if (last > 0 && cases.get(last).is(Op.AND) && parts.size() < MOST_PARTS) {
      for (Term conjunct : cases.get(last).arguments()) {
        cases.set(last, conjunct);
        add(Connectives.or(cases));
      }
    } else {
      parts.add(goal);
    }
  }

  /** The names have a space, so no identifier can clash with them. */
  private Term atFreshConstants(Term quantifier) {
    List<Term> constants = new ArrayList<>();
    for (Sort sort : quantifier.boundSorts()) {
      constants.add(Term.constant("any " + variables++, sort));
    }
    return normaliser.normal(Substitution.instantiate(quantifier.argument(0), constants));
  }
}
