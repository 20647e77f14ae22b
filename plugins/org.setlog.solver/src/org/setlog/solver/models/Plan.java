package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/**
 * The order in which to give values to a binder's variables, and to test its conditions: each
 * variable comes from a set that a condition names, and each test is made as early as it can be.
 *
 * @param steps leave every variable with a value and every condition checked
 */
record Plan(List<Step> steps) {
  /** One thing to do. */
  sealed interface Step {}

  /** Checks a condition whose variables all have values. */
  record Test(Term condition) implements Step {}

  /**
   * Matches a pattern with each member of a set.
   *
   * @param variables the indices that get values here
   */
  record Draw(Term pattern, Term set, BitSet variables) implements Step {}

  /**
   * Plans the search for the solutions of a binder's formula, or the counterexamples for a ∀.
   *
   * @param given the indices of the variables that have values already
   */
  static Plan of(Term binder, BitSet given) {
    List<Sort> sorts = binder.boundSorts();
    BitSet open = new BitSet();
    open.set(0, sorts.size());
    open.andNot(given);
    List<Term> conditions = new ArrayList<>();
    Conjuncts.split(binder.argument(0), !binder.is(Op.FORALL), conditions::add);
    List<Step> steps = new ArrayList<>();
    while (true) {
      for (Term condition : List.copyOf(conditions)) {
        if (!mentions(condition, open)) {
          steps.add(new Test(condition));
          conditions.remove(condition);
        }
      }
      if (open.isEmpty()) {
        return new Plan(steps);
      }
      Draw draw = bestDraw(conditions, open);
      if (draw == null) {
        int index = open.length() - 1;
        Sort sort = sorts.get(sorts.size() - 1 - index);
        draw = draw(Term.bound(index, sort), Term.nullary(Op.UNIVERSE, Sort.set(sort)), open);
      }
      steps.add(Objects.requireNonNull(draw));
      conditions.remove(Term.of(Op.MEMBER, draw.pattern(), draw.set()));
      open.andNot(draw.variables());
    }
  }

  private static @Nullable Draw bestDraw(List<Term> conditions, BitSet open) {
    Draw best = null;
    for (Term condition : conditions) {
      for (Draw draw : draws(condition, conditions, open)) {
        if (best == null || cost(draw) < cost(best)) {
          best = draw;
        }
      }
    }
    return best;
  }

  private static int cost(Draw draw) {
    return switch (draw.set().op()) {
      case ENUMERATION -> draw.set().arity() == 1 ? 0 : 1;
      case INTERVAL -> 2;
      case POWERSET, POWERSET1 -> 3;
      case NATURALS, NATURALS1 -> 4;
      case UNIVERSE -> 5;
      default -> draw.set().op().isArrow() ? 3 : 1;
    };
  }

  private static List<Draw> draws(Term condition, List<Term> conditions, BitSet open) {
    List<@Nullable Draw> draws = new ArrayList<>();
    if (condition.is(Op.MEMBER)) {
      draws.add(draw(condition.argument(0), condition.argument(1), open));
    } else if (condition.is(Op.SUBSET)) {
      draws.add(draw(condition.argument(0), Term.of(Op.POWERSET, condition.argument(1)), open));
    } else if (condition.is(Op.EQUAL)) {
      draws.add(draw(condition.argument(0), Term.of(Op.ENUMERATION, condition.argument(1)), open));
      draws.add(draw(condition.argument(1), Term.of(Op.ENUMERATION, condition.argument(0)), open));
    } else if (isComparison(condition) && condition.argument(0).is(Op.BOUND)) {
      Term variable = condition.argument(0);
      Term greatest = condition.argument(1);
      greatest = condition.is(Op.LESS) ? Term.of(Op.SUBTRACT, greatest, Term.ONE) : greatest;
      for (Term other : conditions) {
        Term least = lowerBound(other, variable);
        draws.add(
            least == null ? null : draw(variable, Term.of(Op.INTERVAL, least, greatest), open));
      }
    }
    return draws.stream().flatMap(Stream::ofNullable).toList();
  }

  private static boolean isComparison(Term condition) {
    return condition.is(Op.LESS) || condition.is(Op.LESS_EQUAL);
  }

  private static @Nullable Term lowerBound(Term condition, Term variable) {
    if (isComparison(condition) && condition.argument(1).equals(variable)) {
      Term bound = condition.argument(0);
      return condition.is(Op.LESS) ? Term.of(Op.ADD, bound, Term.ONE) : bound;
    }
    if (condition.is(Op.MEMBER) && condition.argument(0).equals(variable)) {
      Term set = condition.argument(1);
      return set.is(Op.NATURALS) ? Term.ZERO : set.is(Op.NATURALS1) ? Term.ONE : null;
    }
    return null;
  }

  private static @Nullable Draw draw(Term pattern, Term set, BitSet open) {
    BitSet variables = new BitSet();
    collectLeaves(pattern, variables);
    variables.and(open);
    BitSet rest = (BitSet) open.clone();
    rest.andNot(variables);
    boolean usable = !variables.isEmpty() && !mentions(set, open) && !mentions(pattern, rest);
    return usable ? new Draw(pattern, set, variables) : null;
  }

  /** Adds the indices of the variables that are components of a pattern. */
  static void collectLeaves(Term pattern, BitSet indices) {
    if (pattern.is(Op.BOUND)) {
      indices.set(pattern.index());
    } else if (pattern.is(Op.PAIR)) {
      pattern.arguments().forEach(part -> collectLeaves(part, indices));
    }
  }

  private static boolean mentions(Term term, BitSet indices) {
    return indices.stream().anyMatch(index -> Substitution.mentions(term, index));
  }
}
