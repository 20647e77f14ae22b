package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/**
 * Bounds a set variable from above without trying its subsets. If each member of the set must have
 * a property that more members only make easier, as in {@code s ⊆ r[s]}, then every solution lies
 * within the greatest such set. For an axiom of well-foundedness that set is empty.
 */
record Fixpoint(Interpreter interpreter, Term variable, Environment scope) {
  Candidates candidates(Term claim) {
    List<Term> conditions = parts(claim, true);
    conditions.removeIf(part -> !isCondition(part));
    if (conditions.isEmpty()) {
      return Candidates.ANY;
    }
    try {
      FiniteSet bound = start(conditions);
      for (int size = -1; size != bound.size(); ) {
        size = bound.size();
        bound = narrowed(bound, conditions);
      }
      List<Value> subsets = SetAlgebra.unary(Op.POWERSET, bound);
      interpreter.budget().spend(subsets.size());
      return Candidates.of(subsets);
    } catch (Undecided undecided) {
      return Candidates.ANY;
    }
  }

  private FiniteSet start(List<Term> conditions) {
    Term all = Formulas.universe(variable.sort().element());
    Environment widest = scope.with(variable.index(), new SymbolicSet(all));
    Stream<Term> supersets =
        conditions.stream().filter(each -> each.is(Op.SUBSET)).map(each -> each.argument(1));
    return Stream.concat(supersets, Stream.of(all))
        .map(superset -> interpreter.listing().listed(superset, widest))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> Undecided.INSTANCE);
  }

  private FiniteSet narrowed(FiniteSet bound, List<Term> conditions) {
    Environment assumed = scope.with(variable.index(), bound);
    List<Value> kept = new ArrayList<>(bound.members());
    for (Term condition : conditions) {
      kept.removeIf(
          member ->
              condition.is(Op.SUBSET)
                  ? !interpreter.atoms().contains(condition.argument(1), member, assumed)
                  : !interpreter.holds(universalBody(condition), assumed.push(member)));
    }
    return FiniteSet.of(variable.sort().element(), kept);
  }

  /** Whether the formula asks something of each member that is monotone in the set. */
  private boolean isCondition(Term formula) {
    Term empty = Term.nullary(Op.EMPTY, variable.sort());
    if (!scope.knows(Unknowns.assign(formula, variable, empty))) {
      return false;
    }
    if (formula.is(Op.SUBSET)) {
      return formula.argument(0).equals(variable)
          && isMonotone(formula.argument(1), variable.index(), true);
    }
    Term quantifier = formula.is(Op.NOT) ? formula.argument(0) : formula;
    Sort element = variable.sort().element();
    if (!quantifier.is(formula.is(Op.NOT) ? Op.EXISTS : Op.FORALL)
        || !quantifier.boundSorts().equals(List.of(element))) {
      return false;
    }
    Term outside =
        Formulas.not(Formulas.in(Term.bound(0, element), Substitution.shift(variable, 1)));
    List<Term> cases = parts(universalBody(formula), false);
    return cases.remove(outside)
        && cases.stream().allMatch(each -> isMonotone(each, variable.index() + 1, true));
  }

  /** The body of ∀x·P, or of ¬∃x·P read as such. */
  private static Term universalBody(Term formula) {
    return formula.is(Op.NOT) ? Formulas.not(formula.argument(0).argument(0)) : formula.argument(0);
  }

  /** The conjuncts, or else the disjuncts, with negations and implications opened. */
  private static List<Term> parts(Term formula, boolean conjuncts) {
    List<Term> parts = new ArrayList<>();
    Term head = formula.is(Op.NOT) ? formula.argument(0) : formula;
    if (formula.is(Op.NOT)
        && (head.is(Op.NOT) || head.is(Op.AND) || head.is(Op.OR) || head.is(Op.IMPLIES))) {
      parts(head, !conjuncts).forEach(part -> parts.add(Formulas.not(part)));
    } else if (formula.is(conjuncts ? Op.AND : Op.OR)) {
      formula.arguments().forEach(part -> parts.addAll(parts(part, conjuncts)));
    } else if (formula.is(Op.IMPLIES) && !conjuncts) {
      parts.addAll(parts(Formulas.not(formula.argument(0)), false));
      parts.addAll(parts(formula.argument(1), false));
    } else {
      parts.add(formula);
    }
    return parts;
  }

  /** Whether the formula or set can only grow with the variable, or else only shrink. */
  private static boolean isMonotone(Term term, int index, boolean growing) {
    if (!Substitution.mentions(term, index)) {
      return true;
    }
    Predicate<Term> along = part -> isMonotone(part, index, growing);
    Predicate<Term> against = part -> isMonotone(part, index, !growing);
    return switch (term.op()) {
      case BOUND -> growing;
      case NOT -> against.test(term.argument(0));
      case AND, OR, UNION, INTERSECTION, PRODUCT, DOMAIN, RANGE, CONVERSE ->
          term.arguments().stream().allMatch(along);
      case IMAGE, COMPOSE, DOMAIN_RESTRICT, RANGE_RESTRICT ->
          term.arguments().stream().allMatch(along);
      case IMPLIES, SUBSET, DOMAIN_SUBTRACT ->
          against.test(term.argument(0)) && along.test(term.argument(1));
      case DIFFERENCE, RANGE_SUBTRACT ->
          along.test(term.argument(0)) && against.test(term.argument(1));
      case MEMBER ->
          !Substitution.mentions(term.argument(0), index) && along.test(term.argument(1));
      case EQUAL -> term.argument(1).is(Op.EMPTY) && against.test(term.argument(0));
      case FORALL, EXISTS ->
          isMonotone(term.argument(0), index + term.boundSorts().size(), growing);
      default -> false;
    };
  }
}
