package org.setlog.eventb;

import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.setlog.logic.Op;
import org.setlog.logic.Term;

/** The well-definedness condition of a predicate, as Rodin defines it. */
final class WellDefinedness {
  /** Rodin simplifies the condition of a conjunction in cubic time, and cannot be interrupted. */
  private static final int MOST_CONJUNCTS_AT_ONCE = 64;

  private WellDefinedness() {}

  static Term of(Predicate predicate) {
    if (predicate.getTag() != Formula.LAND || predicate.getChildCount() <= MOST_CONJUNCTS_AT_ONCE) {
      return Translator.translate(predicate.getWDPredicate()).term();
    }
    Predicate[] conjuncts = ((AssociativePredicate) predicate).getChildren();
    Term condition = Term.TRUE;
    for (int i = conjuncts.length - 1; i >= 0; i--) {
      Term own = of(conjuncts[i]);
      if (condition.is(Op.TRUE)) {
        condition = own;
      } else {
        Term later = Term.of(Op.IMPLIES, Translator.translate(conjuncts[i]).term(), condition);
        condition = own.is(Op.TRUE) ? later : Term.of(Op.AND, own, later);
      }
    }
    return condition;
  }
}
