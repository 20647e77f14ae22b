package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/**
 * Removes a variable that ranges over too many sets to try. A conjunct such as {@code w ∉ s} tells
 * one point of the set. If {@code w} is a bounded integer we may take the least or greatest that
 * fits, which tells the points before it too; that is how induction axioms come out true. The rest
 * of the set stays an unknown, about which nothing is ever concluded.
 *
 * @param certain whether a formula holds for all values of its unknowns
 */
record SetVariable(Term variable, Conjuncts conjuncts, Unknowns unknowns, Predicate<Term> certain) {
  /** Claims without the variable, each of which can be satisfied if the conjuncts can. */
  List<Term> consequences() {
    List<Term> claims = new ArrayList<>();
    for (Term part : conjuncts.parts()) {
      boolean inside = !part.is(Op.NOT);
      Term atom = inside ? part : part.argument(0);
      if (atom.is(Op.MEMBER)
          && atom.argument(1).equals(variable)
          && !mentions(atom.argument(0), variable)) {
        Term point = atom.argument(0);
        Term rest = unknowns.fresh(variable.sort());
        Term passed = passed(point, part, claim(rest, point, inside));
        claims.add(claim(Term.of(inside ? Op.DIFFERENCE : Op.UNION, rest, passed), point, inside));
      }
    }
    return claims;
  }

  /** The conjuncts, of the set that is like {@code rest} except perhaps at the point. */
  private Term claim(Term rest, Term point, boolean inside) {
    Term set = Term.of(inside ? Op.UNION : Op.DIFFERENCE, rest, Term.of(Op.ENUMERATION, point));
    return Unknowns.assign(Formulas.and(conjuncts.parts()), variable, set);
  }

  /**
   * The points of which the literal is false if the witness is the first of which it is true. There
   * is a first if the witnesses that the claim allows are bounded.
   */
  private Term passed(Term witness, Term literal, Term claim) {
    List<Term> limits = new ArrayList<>(conjuncts.parts());
    limits.removeIf(part -> part.equals(literal) || !mentions(part, witness));
    if (witness.sort() == Sort.INTEGER
        && conjuncts.variables().contains(witness)
        && limits.stream().noneMatch(limit -> mentions(limit, variable))) {
      Term v = Term.bound(0, Sort.INTEGER);
      Term w = Substitution.shift(witness, 1);
      Term allowed = integers(Unknowns.assign(Substitution.shift(claim, 1), w, v));
      Term fits = Unknowns.assign(Substitution.shift(Formulas.and(limits), 1), w, v);
      for (boolean upward : List.of(true, false)) {
        if (certain.test(Formulas.bounded(allowed, upward))) {
          return integers(
              Formulas.and(fits, upward ? Term.of(Op.LESS, v, w) : Term.of(Op.LESS, w, v)));
        }
      }
    }
    return Term.nullary(Op.EMPTY, variable.sort());
  }

  private static Term integers(Term condition) {
    return Term.binder(
        Op.COMPREHENSION, List.of(Sort.INTEGER), condition, Term.bound(0, Sort.INTEGER));
  }

  private static boolean mentions(Term term, Term unknown) {
    return unknown.is(Op.BOUND) && Substitution.mentions(term, unknown.index());
  }
}
