package org.setlog.logic.eval;

import static org.setlog.logic.eval.Formulas.and;
import static org.setlog.logic.eval.Formulas.atMost;
import static org.setlog.logic.eval.Formulas.bounded;
import static org.setlog.logic.eval.Formulas.equal;
import static org.setlog.logic.eval.Formulas.implies;
import static org.setlog.logic.eval.Formulas.in;
import static org.setlog.logic.eval.Formulas.inhabited;
import static org.setlog.logic.eval.Formulas.not;
import static org.setlog.logic.eval.Formulas.or;

import java.util.ArrayList;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/**
 * The condition under which a term is well defined, by Rodin's reading: a connective's left side
 * guards its right side, and a binder's body must be defined for every value of its variables.
 */
public final class WellDefinedness {
  /** Nothing is known of an uninterpreted operator, not even where it is defined. */
  private static final Term UNKNOWN = Term.uninterpreted("defined", Sort.FORMULA, List.of());

  private WellDefinedness() {}

  public static Term of(Term term) {
    return switch (term.op()) {
      case AND, OR -> ofJunction(term);
      case IMPLIES -> guarded(term.argument(0), term.argument(1));
      case FORALL, EXISTS -> everywhere(term, of(term.argument(0)));
      case COMPREHENSION -> everywhere(term, guarded(term.argument(0), term.argument(1)));
      case UNINTERPRETED -> UNKNOWN;
      default -> term.arity() == 0 ? Term.TRUE : ofStrict(term);
    };
  }

  private static Term ofStrict(Term term) {
    List<Term> conditions = new ArrayList<>();
    for (Term argument : term.arguments()) {
      conditions.add(of(argument));
    }
    conditions.add(domainOf(term));
    return and(conditions);
  }

  private static Term guarded(Term guard, Term rest) {
    return and(of(guard), implies(guard, of(rest)));
  }

  /** Halving keeps the condition shallow for a conjunction of thousands. */
  private static Term ofJunction(Term term) {
    if (term.arity() <= 1) {
      return term.arity() == 0 ? Term.TRUE : of(term.argument(0));
    }
    int middle = term.arity() / 2;
    Term left = part(term, 0, middle);
    return guarded(term.is(Op.AND) ? left : not(left), part(term, middle, term.arity()));
  }

  private static Term part(Term junction, int from, int to) {
    return to - from == 1
        ? junction.argument(from)
        : Term.of(junction.op(), junction.arguments().subList(from, to));
  }

  private static Term everywhere(Term binder, Term condition) {
    return condition.is(Op.TRUE)
        ? condition
        : Term.binder(Op.FORALL, binder.boundSorts(), condition);
  }

  private static Term domainOf(Term term) {
    Term head = term.argument(0);
    Term last = term.argument(term.arity() - 1);
    return switch (term.op()) {
      case APPLY -> and(in(last, Term.of(Op.DOMAIN, head)), Term.of(Op.FUNCTIONAL, head));
      case DIVIDE -> not(equal(last, Term.ZERO));
      case MODULO -> and(atMost(Term.ZERO, head), atMost(Term.ONE, last));
      case POWER -> and(atMost(Term.ZERO, head), atMost(Term.ZERO, last));
      case CARD -> Term.of(Op.FINITE, head);
      case MIN, MAX ->
          and(inhabited(head), or(Term.of(Op.FINITE, head), bounded(head, term.is(Op.MIN))));
      case INTERSECTION_OF -> inhabited(head);
      default -> Term.TRUE;
    };
  }
}
