package org.setlog.logic.eval;

import static org.setlog.logic.eval.Formulas.and;
import static org.setlog.logic.eval.Formulas.atMost;
import static org.setlog.logic.eval.Formulas.bounded;
import static org.setlog.logic.eval.Formulas.equal;
import static org.setlog.logic.eval.Formulas.exists;
import static org.setlog.logic.eval.Formulas.first;
import static org.setlog.logic.eval.Formulas.forAll;
import static org.setlog.logic.eval.Formulas.implies;
import static org.setlog.logic.eval.Formulas.in;
import static org.setlog.logic.eval.Formulas.inhabited;
import static org.setlog.logic.eval.Formulas.not;
import static org.setlog.logic.eval.Formulas.or;
import static org.setlog.logic.eval.Formulas.related;
import static org.setlog.logic.eval.Formulas.second;
import static org.setlog.logic.eval.Formulas.subset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** What atoms about sets mean, one step at a time. Every way to evaluate falls back on these. */
final class Definitions {
  private Definitions() {}

  /** An equivalent formula in simpler terms, or null if the atom has none. */
  static @Nullable Term of(Term atom) {
    Term head = atom.argument(0);
    Term last = atom.argument(atom.arity() - 1);
    return switch (atom.op()) {
      case MEMBER -> last.op().buildsSet() ? member(head, last) : null;
      case EQUAL -> equality(head, last);
      case SUBSET -> inclusion(head, last);
      case FINITE -> finiteness(head);
      case FUNCTIONAL -> functionality(head);
      case PARTITION -> partition(head, atom.arguments().subList(1, atom.arity()));
      case DISTINCT -> and(pairwise(atom.arguments(), (a, b) -> not(equal(a, b))));
      default -> null;
    };
  }

  private static @Nullable Term equality(Term left, Term right) {
    if (left.equals(right)) {
      return Term.TRUE;
    }
    if (left.sort().isPair()) {
      return and(equal(first(left), first(right)), equal(second(left), second(right)));
    }
    return left.sort().isSet() ? and(subset(left, right), subset(right, left)) : null;
  }

  private static Term inclusion(Term left, Term right) {
    if (left.equals(right) || right.is(Op.UNIVERSE)) {
      return Term.TRUE;
    }
    if (left.is(Op.POWERSET) && right.is(Op.POWERSET)) {
      return subset(left.argument(0), right.argument(0));
    }
    if (left.is(Op.PRODUCT) && right.is(Op.PRODUCT)) {
      Term a = left.argument(0);
      Term b = left.argument(1);
      Term within = and(subset(a, right.argument(0)), subset(b, right.argument(1)));
      return or(within, not(inhabited(a)), not(inhabited(b)));
    }
    return forAll(
        left.sort().element(),
        (x, outer) -> implies(in(x, outer.apply(left)), in(x, outer.apply(right))));
  }

  private static @Nullable Term finiteness(Term set) {
    if (set.is(Op.EMPTY) || set.is(Op.ENUMERATION) || set.is(Op.INTERVAL)) {
      return Term.TRUE;
    }
    if (set.is(Op.POWERSET) || set.is(Op.POWERSET1)) {
      return Term.of(Op.FINITE, set.argument(0));
    }
    if (set.sort().isRelation()) {
      return and(
          Term.of(Op.FINITE, Term.of(Op.DOMAIN, set)), Term.of(Op.FINITE, Term.of(Op.RANGE, set)));
    }
    return set.sort().element() == Sort.INTEGER
        ? and(bounded(set, true), bounded(set, false))
        : null;
  }

  private static Term functionality(Term relation) {
    Sort target = relation.sort().target();
    return forAll(
        Sort.pair(relation.sort().element(), target),
        (triple, outer) -> {
          Term pair = first(triple);
          Term inner = outer.apply(relation);
          return implies(
              and(in(pair, inner), related(first(pair), second(triple), inner)),
              equal(second(pair), second(triple)));
        });
  }

  private static Term partition(Term whole, List<Term> blocks) {
    Term empty = Term.nullary(Op.EMPTY, whole.sort());
    List<Term> claims = pairwise(blocks, (a, b) -> subset(Term.of(Op.INTERSECTION, a, b), empty));
    Term union = blocks.isEmpty() ? empty : Term.of(Op.UNION_OF, Term.of(Op.ENUMERATION, blocks));
    claims.add(equal(whole, union));
    return and(claims);
  }

  private static List<Term> pairwise(List<Term> terms, BiFunction<Term, Term, Term> claim) {
    List<Term> claims = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      for (int j = 0; j < i; j++) {
        claims.add(claim.apply(terms.get(j), terms.get(i)));
      }
    }
    return claims;
  }

  private static Term member(Term x, Term set) {
    return switch (set.op()) {
      case EMPTY -> Term.FALSE;
      case UNIVERSE -> Term.TRUE;
      case NATURALS -> atMost(Term.ZERO, x);
      case NATURALS1 -> atMost(Term.ONE, x);
      case IDENTITY -> equal(first(x), second(x));
      case PROJECTION1 -> equal(first(first(x)), second(x));
      case PROJECTION2 -> equal(second(first(x)), second(x));
      case SUCCESSOR -> equal(second(x), Term.of(Op.ADD, first(x), Term.ONE));
      case PREDECESSOR -> equal(first(x), Term.of(Op.ADD, second(x), Term.ONE));
      case ENUMERATION ->
          Term.of(Op.OR, set.arguments().stream().map(member -> equal(x, member)).toList());
      case COMPREHENSION -> {
        Term inner = Substitution.shift(x, set.boundSorts().size());
        yield Term.binder(
            Op.EXISTS, set.boundSorts(), and(equal(inner, set.argument(1)), set.argument(0)));
      }
      default -> set.arity() == 1 ? ofUnary(x, set.op(), set.argument(0)) : ofBinary(x, set);
    };
  }

  private static Term ofUnary(Term x, Op op, Term a) {
    return switch (op) {
      case POWERSET -> subset(x, a);
      case POWERSET1 -> and(subset(x, a), inhabited(x));
      case UNION_OF ->
          exists(
              a.sort().element(), (s, outer) -> and(in(s, outer.apply(a)), in(outer.apply(x), s)));
      case INTERSECTION_OF ->
          forAll(
              a.sort().element(),
              (s, outer) -> implies(in(s, outer.apply(a)), in(outer.apply(x), s)));
      case DOMAIN ->
          exists(a.sort().target(), (y, outer) -> related(outer.apply(x), y, outer.apply(a)));
      case RANGE ->
          exists(a.sort().source(), (y, outer) -> related(y, outer.apply(x), outer.apply(a)));
      case CONVERSE -> related(second(x), first(x), a);
      default -> throw new IllegalArgumentException(op + " builds no set from one argument");
    };
  }

  private static Term ofBinary(Term x, Term set) {
    Term a = set.argument(0);
    Term b = set.argument(1);
    return switch (set.op()) {
      case INTERVAL -> and(atMost(a, x), atMost(x, b));
      case UNION -> or(in(x, a), in(x, b));
      case INTERSECTION -> and(in(x, a), in(x, b));
      case DIFFERENCE -> and(in(x, a), not(in(x, b)));
      case IMAGE ->
          exists(
              b.sort().element(),
              (y, outer) -> and(in(y, outer.apply(b)), related(y, outer.apply(x), outer.apply(a))));
      default ->
          set.op().isArrow()
              ? ofArrow(x, set.op(), a, b)
              : ofRelation(first(x), second(x), set.op(), a, b);
    };
  }

  private static Term ofRelation(Term x, Term y, Op op, Term a, Term b) {
    return switch (op) {
      case PRODUCT -> and(in(x, a), in(y, b));
      case COMPOSE ->
          exists(
              a.sort().target(),
              (middle, outer) ->
                  and(
                      related(outer.apply(x), middle, outer.apply(a)),
                      related(middle, outer.apply(y), outer.apply(b))));
      case OVERRIDE ->
          or(related(x, y, b), and(not(in(x, Term.of(Op.DOMAIN, b))), related(x, y, a)));
      case DOMAIN_RESTRICT -> and(in(x, a), related(x, y, b));
      case DOMAIN_SUBTRACT -> and(not(in(x, a)), related(x, y, b));
      case RANGE_RESTRICT -> and(related(x, y, a), in(y, b));
      case RANGE_SUBTRACT -> and(related(x, y, a), not(in(y, b)));
      case DIRECT_PRODUCT -> and(related(x, first(y), a), related(x, second(y), b));
      case PARALLEL_PRODUCT ->
          and(related(first(x), first(y), a), related(second(x), second(y), b));
      default -> throw new IllegalArgumentException(op + " builds no relation");
    };
  }

  private static Term ofArrow(Term relation, Op arrow, Term source, Term target) {
    List<Term> claims = new ArrayList<>();
    claims.add(subset(relation, Term.of(Op.PRODUCT, source, target)));
    if (arrow.isFunctionalArrow()) {
      claims.add(Term.of(Op.FUNCTIONAL, relation));
    }
    if (arrow.isInjectiveArrow()) {
      claims.add(Term.of(Op.FUNCTIONAL, Term.of(Op.CONVERSE, relation)));
    }
    if (arrow.isTotalArrow()) {
      claims.add(subset(source, Term.of(Op.DOMAIN, relation)));
    }
    if (arrow.isSurjectiveArrow()) {
      claims.add(subset(target, Term.of(Op.RANGE, relation)));
    }
    return and(claims);
  }
}
