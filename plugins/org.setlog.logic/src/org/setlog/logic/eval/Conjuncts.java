package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/**
 * An existential claim of a {@link Reduction}, taken apart: nested witnesses are pulled out, pairs
 * are split, and a variable that an equation defines is replaced by its definition.
 */
final class Conjuncts {
  private final Interpreter interpreter;
  private final Unknowns unknowns;
  private final Elimination effort;
  private final List<Term> variables = new ArrayList<>();
  private final List<Term> parts = new ArrayList<>();
  private boolean contradictory;

  Conjuncts(
      Interpreter interpreter,
      Unknowns unknowns,
      Elimination effort,
      List<Term> declared,
      Term claim) {
    this.interpreter = interpreter;
    this.unknowns = unknowns;
    this.effort = effort;
    Term split = claim;
    for (Term variable : declared) {
      if (variable.sort().isPair()) {
        split = Unknowns.assign(split, variable, declare(variable.sort()));
      } else {
        variables.add(variable);
      }
    }
    add(split, true);
    boolean substituted = true;
    while (substituted && !contradictory) {
      substituted = useAnEquation();
    }
    variables.removeIf(variable -> parts.stream().noneMatch(part -> mentions(part, variable)));
  }

  /** The variables that are left. None is a pair, and each occurs in a part. */
  List<Term> variables() {
    return variables;
  }

  List<Term> parts() {
    return parts;
  }

  boolean isContradictory() {
    return contradictory;
  }

  /** A weaker claim, which says nothing of the variable. */
  Term without(Term variable) {
    return Formulas.and(parts.stream().filter(part -> !mentions(part, variable)).toList());
  }

  /** The claim once for each case of a disjunction about the variable; null if there is none. */
  @Nullable List<Term> splitAbout(Term variable) {
    for (Term part : parts) {
      if (part.is(Op.OR) && mentions(part, variable)) {
        List<Term> rest = new ArrayList<>(parts);
        rest.remove(part);
        Term others = Formulas.and(rest);
        return part.arguments().stream().map(each -> Formulas.and(each, others)).toList();
      }
    }
    return null;
  }

  /** An open atom in simpler terms, or null if it has no simpler form. */
  static @Nullable Term unfold(Term atom, Interpreter interpreter) {
    Term projected = Unknowns.project(atom);
    if (!projected.equals(atom)) {
      return projected;
    }
    Term set = atom.argument(atom.arity() - 1);
    if (atom.is(Op.FINITE) && interpreter.isFinite(set.sort())) {
      return Term.TRUE;
    }
    if (atom.is(Op.MEMBER) && set.isClosed() && SetAtoms.isWorthListing(set)) {
      Value value =
          set.op().buildsSet()
              ? interpreter.listing().listed(set, Environment.EMPTY)
              : interpreter.value(set, Environment.EMPTY);
      if (value != null && !value.toTerm().equals(set)) {
        return Formulas.in(atom.argument(0), value.toTerm());
      }
    }
    return Definitions.of(atom);
  }

  private Term declare(Sort sort) {
    if (sort.isPair()) {
      return Term.of(Op.PAIR, declare(sort.first()), declare(sort.second()));
    }
    Term variable = unknowns.fresh(sort);
    variables.add(variable);
    return variable;
  }

  private void add(Term formula, boolean truth) {
    if (contradictory) {
      return;
    }
    effort.step();
    try {
      if (formula.isClosed()) {
        contradictory = interpreter.holds(formula, Environment.EMPTY) != truth;
        return;
      }
      if (takeApart(formula, truth)) {
        return;
      }
    } catch (Undecided undecided) {
      // It stays whole, and is approximated with the other parts.
      effort.step();
    }
    parts.add(truth ? formula : Formulas.not(formula));
  }

  private boolean takeApart(Term formula, boolean truth) {
    Term head = formula.argument(0);
    Op op = formula.op();
    if (op == Op.NOT) {
      add(head, !truth);
    } else if (op == (truth ? Op.AND : Op.OR) || (op == Op.OR && formula.arity() == 1)) {
      formula.arguments().forEach(part -> add(part, truth));
    } else if (op == Op.IMPLIES && !truth) {
      add(head, true);
      add(formula.argument(1), false);
    } else if (op == Op.AND) {
      parts.add(Term.of(Op.OR, formula.arguments().stream().map(Formulas::not).toList()));
    } else if (op == (truth ? Op.EXISTS : Op.FORALL)) {
      List<Term> witnesses = formula.boundSorts().stream().map(this::declare).toList();
      add(Substitution.instantiate(head, witnesses), truth);
    } else {
      // A true equation between sets stays whole, since it may define a variable.
      boolean opens =
          op == Op.MEMBER
              || op == Op.SUBSET
              || (op == Op.EQUAL && (head.sort().isPair() || !truth));
      Term simpler = opens ? unfold(formula, interpreter) : null;
      if (simpler == null) {
        return false;
      }
      add(simpler, truth);
    }
    return true;
  }

  private boolean useAnEquation() {
    for (Term part : parts) {
      for (int side = 0; side < 2 && part.is(Op.EQUAL); side++) {
        Term variable = Unknowns.project(part.argument(side));
        Term value = part.argument(1 - side);
        if (variables.contains(variable) && !mentions(value, variable)) {
          List<Term> before = new ArrayList<>(parts);
          before.remove(part);
          parts.clear();
          variables.remove(variable);
          before.forEach(each -> add(Unknowns.assign(each, variable, value), true));
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mentions(Term term, Term variable) {
    return Substitution.mentions(term, variable.index());
  }
}
