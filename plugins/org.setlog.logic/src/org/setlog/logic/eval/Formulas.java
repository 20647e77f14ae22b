package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** Shorthands for building formulas, which drop parts that are plainly true. */
final class Formulas {
  private Formulas() {}

  static Term not(Term formula) {
    return formula.is(Op.NOT) ? formula.argument(0) : Term.of(Op.NOT, formula);
  }

  static Term and(Term... parts) {
    return and(Arrays.asList(parts));
  }

  static Term and(List<Term> parts) {
    List<Term> kept = new ArrayList<>(parts);
    kept.removeIf(part -> part.is(Op.TRUE));
    if (kept.isEmpty()) {
      return Term.TRUE;
    }
    return kept.size() == 1 ? kept.get(0) : Term.of(Op.AND, kept);
  }

  static Term or(Term... parts) {
    return Term.of(Op.OR, parts);
  }

  static Term implies(Term guard, Term claim) {
    return claim.is(Op.TRUE) || guard.is(Op.TRUE) ? claim : Term.of(Op.IMPLIES, guard, claim);
  }

  static Term in(Term member, Term set) {
    return Term.of(Op.MEMBER, member, set);
  }

  static Term related(Term argument, Term image, Term relation) {
    return in(Term.of(Op.PAIR, argument, image), relation);
  }

  static Term equal(Term left, Term right) {
    return Term.of(Op.EQUAL, left, right);
  }

  static Term atMost(Term left, Term right) {
    return Term.of(Op.LESS_EQUAL, left, right);
  }

  static Term subset(Term left, Term right) {
    return Term.of(Op.SUBSET, left, right);
  }

  static Term first(Term pair) {
    return pair.is(Op.PAIR) ? pair.argument(0) : Term.of(Op.FIRST, pair);
  }

  static Term second(Term pair) {
    return pair.is(Op.PAIR) ? pair.argument(1) : Term.of(Op.SECOND, pair);
  }

  static Term universe(Sort sort) {
    return Term.nullary(Op.UNIVERSE, Sort.set(sort));
  }

  static Term inhabited(Term set) {
    return exists(set.sort().element(), (member, outer) -> in(member, outer.apply(set)));
  }

  /** The set of integers has a lower bound, or else an upper one. */
  static Term bounded(Term set, boolean below) {
    Term bound = Term.bound(1, Sort.INTEGER);
    Term member = Term.bound(0, Sort.INTEGER);
    Term within = below ? atMost(bound, member) : atMost(member, bound);
    Term claim = implies(in(member, Substitution.shift(set, 2)), within);
    List<Sort> one = List.of(Sort.INTEGER);
    return Term.binder(Op.EXISTS, one, Term.binder(Op.FORALL, one, claim));
  }

  static Term exists(Sort sort, Body body) {
    return quantified(Op.EXISTS, sort, body);
  }

  static Term forAll(Sort sort, Body body) {
    return quantified(Op.FORALL, sort, body);
  }

  private static Term quantified(Op quantifier, Sort sort, Body body) {
    Pattern pattern = Pattern.of(sort);
    int count = pattern.variables().size();
    return Term.binder(
        quantifier,
        pattern.variables(),
        body.of(pattern.term(), term -> Substitution.shift(term, count)));
  }

  /** Builds a quantifier's body; {@code outer} carries a term from outside into its scope. */
  @FunctionalInterface
  interface Body {
    Term of(Term variable, UnaryOperator<Term> outer);
  }

  /** An arbitrary value of a sort, written with one new variable for each part that is no pair. */
  record Pattern(List<Sort> variables, Term term) {
    static Pattern of(Sort sort) {
      if (!sort.isPair()) {
        return new Pattern(List.of(sort), Term.bound(0, sort));
      }
      Pattern left = of(sort.first());
      Pattern right = of(sort.second());
      List<Sort> variables = new ArrayList<>(left.variables);
      variables.addAll(right.variables);
      return new Pattern(
          variables,
          Term.of(Op.PAIR, Substitution.shift(left.term, right.variables.size()), right.term));
    }
  }
}
