package org.setlog.solver.normal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/**
 * Brings a universal quantifier as close to a clause as is cheap, with as few variables as
 * possible: such a quantifier has precise triggers.
 */
final class Quantifiers {
  /** The most clauses that distribution may make of a body, unless it only splits one ∧. */
  private static final int FEW_CLAUSES = 6;

  /** The same, when distribution lets an equation remove a variable. */
  private static final int MANY_CLAUSES = 200;

  private final Normaliser normaliser;

  Quantifiers(Normaliser normaliser) {
    this.normaliser = normaliser;
  }

  /** The body is in normal form. */
  Term forAll(List<Sort> sorts, Term body) {
    Scope scope = new Scope(sorts);
    if (body.is(Op.AND)) {
      List<Term> parts = new ArrayList<>();
      body.arguments().forEach(part -> parts.add(forAll(sorts, part)));
      return Connectives.and(parts);
    }
    BitSet used = scope.variablesOf(body);
    if (used.cardinality() < sorts.size()) {
      return restricted(scope, used, body);
    }
    if (sorts.isEmpty()) {
      return body;
    }
    List<Term> literals = Connectives.disjuncts(body);
    for (int index = 0; index < sorts.size(); index++) {
      Term variable = scope.variable(index);
      if (variable.sort().isPair()) {
        return splitPair(scope, index, body);
      }
      for (Term literal : literals) {
        Term value = Elimination.onlyCounterValue(variable, literal);
        if (value != null) {
          return forAll(sorts, normaliser.normal(Scope.assign(body, index, value)));
        }
      }
    }
    return ofLiterals(scope, literals);
  }

  private Term ofLiterals(Scope scope, List<Term> literals) {
    List<Term> linked = linkedToFirstVariable(scope, literals);
    if (linked.size() < literals.size()) {
      List<Term> others = new ArrayList<>(literals);
      others.removeAll(linked);
      Term inside = forAll(scope.sorts(), Connectives.or(linked));
      Term outside = forAll(scope.sorts(), Connectives.or(others));
      return Connectives.or(List.of(outside, inside));
    }
    for (Term literal : literals) {
      if (literal.is(Op.FORALL)) {
        return merged(scope, literals, literal);
      }
    }
    for (Term literal : literals) {
      if (literal.is(Op.AND) && isWorthDistributing(scope, literals, literal)) {
        List<Term> clauses = new ArrayList<>();
        literal.arguments().forEach(part -> clauses.add(replacing(literals, literal, part)));
        return forAll(scope.sorts(), Connectives.and(clauses));
      }
    }
    for (int index = 0; index < scope.size(); index++) {
      Term without = Elimination.byBounds(scope.variable(index), literals);
      if (without != null) {
        return forAll(scope.sorts(), normaliser.normal(without));
      }
    }
    return Term.binder(Op.FORALL, scope.sorts(), Connectives.or(literals));
  }

  private Term restricted(Scope scope, BitSet used, Term body) {
    List<Sort> kept = new ArrayList<>();
    for (int index = scope.size() - 1; index >= 0; index--) {
      if (used.get(index)) {
        kept.add(scope.variable(index).sort());
      }
    }
    Term renumbered =
        Substitution.replace(
            body,
            (index, sort) ->
                Term.bound(
                    index < scope.size()
                        ? used.get(0, index).cardinality()
                        : index - scope.size() + kept.size(),
                    sort));
    return forAll(kept, normaliser.normal(renumbered));
  }

  private Term splitPair(Scope scope, int index, Term body) {
    Sort pair = scope.variable(index).sort();
    List<Sort> sorts = new ArrayList<>(scope.sorts());
    sorts.addAll(List.of(pair.first(), pair.second()));
    Term value = Term.of(Op.PAIR, Term.bound(1, pair.first()), Term.bound(0, pair.second()));
    return forAll(
        sorts, normaliser.normal(Scope.assign(Substitution.shift(body, 2), index + 2, value)));
  }

  private Term merged(Scope scope, List<Term> literals, Term inner) {
    List<Sort> sorts = new ArrayList<>(scope.sorts());
    sorts.addAll(inner.boundSorts());
    List<Term> parts = new ArrayList<>();
    for (Term literal : literals) {
      parts.add(
          literal == inner
              ? inner.argument(0)
              : Substitution.shift(literal, inner.boundSorts().size()));
    }
    return forAll(sorts, normaliser.normal(Term.of(Op.OR, parts)));
  }

  private static List<Term> linkedToFirstVariable(Scope scope, List<Term> literals) {
    List<BitSet> uses = literals.stream().map(scope::variablesOf).toList();
    BitSet reached = new BitSet();
    reached.set(0);
    for (int round = 1; round < scope.size(); round++) {
      uses.stream().filter(reached::intersects).forEach(reached::or);
    }
    List<Term> linked = new ArrayList<>();
    for (int i = 0; i < literals.size(); i++) {
      if (uses.get(i).intersects(reached)) {
        linked.add(literals.get(i));
      }
    }
    return linked;
  }

  private static boolean isWorthDistributing(Scope scope, List<Term> literals, Term conjunction) {
    long clauses = clauseCount(Term.of(Op.OR, literals));
    if (clauses <= FEW_CLAUSES || clauses == conjunction.arity()) {
      return true;
    }
    if (clauses > MANY_CLAUSES) {
      return false;
    }
    return clauses == clauseCount(conjunction) && clauses <= 2L * conjunction.arity()
        || fixesVariable(scope, conjunction);
  }

  private static boolean fixesVariable(Scope scope, Term formula) {
    if (formula.is(Op.AND) || formula.is(Op.OR)) {
      return formula.arguments().stream().anyMatch(part -> fixesVariable(scope, part));
    }
    for (int index = 0; index < scope.size(); index++) {
      if (Elimination.onlyCounterValue(scope.variable(index), formula) != null) {
        return true;
      }
    }
    return false;
  }

  private static long clauseCount(Term formula) {
    if (!formula.is(Op.AND) && !formula.is(Op.OR)) {
      return 1;
    }
    long count = formula.is(Op.AND) ? 0 : 1;
    for (Term part : formula.arguments()) {
      count = formula.is(Op.AND) ? count + clauseCount(part) : count * clauseCount(part);
      count = Math.min(count, Integer.MAX_VALUE);
    }
    return count;
  }

  private static Term replacing(List<Term> literals, Term old, Term replacement) {
    List<Term> replaced = new ArrayList<>(literals);
    replaced.set(literals.indexOf(old), replacement);
    return Connectives.or(replaced);
  }
}
