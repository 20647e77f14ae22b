package org.setlog.solver.models;

import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** The condition under which a term is well defined, read from left to right as in Event-B. */
final class Definedness {
  private Definedness() {}

  static Term of(Term term) {
    return switch (term.op()) {
      case AND, OR, IMPLIES -> sequence(term);
      case FORALL, EXISTS -> forAll(term, of(term.argument(0)));
      case COMPREHENSION ->
          forAll(
              term, both(of(term.argument(0)), provided(term.argument(0), of(term.argument(1)))));
      default -> {
        Term condition = Term.TRUE;
        for (Term argument : term.arguments()) {
          condition = both(condition, of(argument));
        }
        yield both(condition, ofOperator(term));
      }
    };
  }

  private static Term sequence(Term formula) {
    Term condition = Term.TRUE;
    for (int i = formula.arity() - 1; i >= 0; i--) {
      Term operand = formula.argument(i);
      Term undecided = formula.is(Op.OR) ? Term.of(Op.NOT, operand) : operand;
      condition = both(of(operand), provided(undecided, condition));
    }
    return condition;
  }

  private static Term ofOperator(Term term) {
    return switch (term.op()) {
      case APPLY ->
          both(
              Term.of(Op.MEMBER, term.argument(1), Term.of(Op.DOMAIN, term.argument(0))),
              Term.of(Op.FUNCTIONAL, term.argument(0)));
      case DIVIDE -> Term.of(Op.NOT, Term.of(Op.EQUAL, term.argument(1), Term.ZERO));
      case MODULO -> both(natural(term.argument(0)), Term.of(Op.LESS, Term.ZERO, term.argument(1)));
      case POWER -> both(natural(term.argument(0)), natural(term.argument(1)));
      case CARD -> Term.of(Op.FINITE, term.argument(0));
      case INTERSECTION_OF -> inhabited(term.argument(0));
      case MIN, MAX -> both(inhabited(term.argument(0)), bounded(term));
      default -> Term.TRUE;
    };
  }

  private static Term bounded(Term extremum) {
    Term bound = Term.bound(1, Sort.INTEGER);
    Term member = Term.bound(0, Sort.INTEGER);
    Term bounds =
        Term.of(
            Op.IMPLIES,
            Term.of(Op.MEMBER, member, Substitution.shift(extremum.argument(0), 2)),
            extremum.is(Op.MIN)
                ? Term.of(Op.LESS_EQUAL, bound, member)
                : Term.of(Op.LESS_EQUAL, member, bound));
    List<Sort> integer = List.of(Sort.INTEGER);
    return Term.binder(Op.EXISTS, integer, Term.binder(Op.FORALL, integer, bounds));
  }

  private static Term natural(Term number) {
    return Term.of(Op.LESS_EQUAL, Term.ZERO, number);
  }

  private static Term inhabited(Term set) {
    return Term.of(Op.NOT, Term.of(Op.EQUAL, set, Term.nullary(Op.EMPTY, set.sort())));
  }

  private static Term both(Term first, Term second) {
    return first.is(Op.TRUE) ? second : second.is(Op.TRUE) ? first : Term.of(Op.AND, first, second);
  }

  private static Term provided(Term premise, Term condition) {
    return condition.is(Op.TRUE) ? condition : Term.of(Op.IMPLIES, premise, condition);
  }

  private static Term forAll(Term binder, Term condition) {
    return condition.is(Op.TRUE)
        ? condition
        : Term.binder(Op.FORALL, binder.boundSorts(), condition);
  }
}
