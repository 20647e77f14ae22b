package org.setlog.logic.eval;

import static org.setlog.logic.eval.Formulas.and;
import static org.setlog.logic.eval.Formulas.atMost;
import static org.setlog.logic.eval.Formulas.equal;
import static org.setlog.logic.eval.Formulas.exists;
import static org.setlog.logic.eval.Formulas.first;
import static org.setlog.logic.eval.Formulas.forAll;
import static org.setlog.logic.eval.Formulas.implies;
import static org.setlog.logic.eval.Formulas.in;
import static org.setlog.logic.eval.Formulas.or;
import static org.setlog.logic.eval.Formulas.related;
import static org.setlog.logic.eval.Formulas.second;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** Makes the unknowns of one {@link Reduction}, and says what they mean when they name a term. */
final class Unknowns {
  private int next;

  void reserve(Term variable) {
    next = Math.max(next, variable.index() + 1);
  }

  Term fresh(Sort sort) {
    return Term.bound(next++, sort);
  }

  static Term assign(Term term, Term variable, Term value) {
    return Substitution.replace(
        term, (index, sort) -> index == variable.index() ? value : Term.bound(index, sort));
  }

  /** An open part of the atom that linear arithmetic cannot express but {@link #meaning} can. */
  static @Nullable Term awkwardPart(Term term) {
    if (term.isClosed()) {
      return null;
    }
    return switch (term.op()) {
      case APPLY, BOOL_OF, MIN, MAX -> term;
      case DIVIDE, MODULO -> term.argument(1).isClosed() ? term : null;
      default ->
          isTransparent(term)
              ? term.arguments().stream()
                  .map(Unknowns::awkwardPart)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null)
              : null;
    };
  }

  /** The operators that the search for a part passes through. None of them is a binder. */
  private static boolean isTransparent(Term term) {
    return switch (term.op()) {
      case EQUAL, LESS, LESS_EQUAL, MEMBER -> true;
      case ADD, SUBTRACT, NEGATE, MULTIPLY, PAIR, FIRST, SECOND -> true;
      default -> false;
    };
  }

  static Term replacePart(Term term, Term part, Term name) {
    return term.equals(part) ? name : mapParts(term, inner -> replacePart(inner, part, name));
  }

  /** The term with each component of an explicit pair, as in prj1(a ↦ b), taken out of it. */
  static Term project(Term term) {
    Term inner = mapParts(term, Unknowns::project);
    return switch (inner.op()) {
      case FIRST -> first(inner.argument(0));
      case SECOND -> second(inner.argument(0));
      default -> inner;
    };
  }

  private static Term mapParts(Term term, UnaryOperator<Term> change) {
    return isTransparent(term) && !term.isClosed()
        ? term.withArguments(term.arguments().stream().map(change).toArray(Term[]::new))
        : term;
  }

  /** True of the values that the part may have; of none where it is undefined. */
  static Term meaning(Term name, Term part) {
    Term head = part.argument(0);
    return switch (part.op()) {
      case APPLY -> related(part.argument(1), name, head);
      case BOOL_OF -> Term.of(Op.IFF, equal(name, Term.BOOL_TRUE), head);
      case MIN, MAX -> and(in(name, head), bounds(name, head, part.is(Op.MIN)));
      case DIVIDE -> quotient(name, head, part.argument(1));
      case MODULO -> remainder(name, head, part.argument(1));
      default -> throw new IllegalArgumentException(part + " is not awkward");
    };
  }

  private static Term bounds(Term bound, Term set, boolean below) {
    return forAll(
        Sort.INTEGER,
        (x, outer) ->
            implies(
                in(x, outer.apply(set)),
                below ? atMost(outer.apply(bound), x) : atMost(x, outer.apply(bound))));
  }

  /** The remainder is smaller than the divisor in size, and has the dividend's sign. */
  private static Term quotient(Term name, Term dividend, Term divisor) {
    Term rest = Term.of(Op.SUBTRACT, dividend, Term.of(Op.MULTIPLY, divisor, name));
    Term size = Term.of(Op.MAX, Term.of(Op.ENUMERATION, divisor, Term.of(Op.NEGATE, divisor)));
    return or(
        and(atMost(Term.ZERO, dividend), below(rest, size)),
        and(atMost(dividend, Term.ZERO), below(Term.of(Op.NEGATE, rest), size)));
  }

  private static Term remainder(Term name, Term dividend, Term divisor) {
    Term whole = Term.of(Op.SUBTRACT, dividend, name);
    return and(
        atMost(Term.ZERO, dividend),
        below(name, divisor),
        exists(
            Sort.INTEGER,
            (q, outer) -> equal(outer.apply(whole), Term.of(Op.MULTIPLY, divisor, q))));
  }

  private static Term below(Term value, Term limit) {
    return and(atMost(Term.ZERO, value), Term.of(Op.LESS, value, limit));
  }
}
