package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/**
 * Reads off a formula which values one variable can take when the formula has a given truth value,
 * whatever the variables without a value turn out to be.
 */
record Guards(Interpreter interpreter, int variable, Environment scope) {
  /** So few candidates that it is cheaper to try them than to look for a better guard. */
  static final int FEW = 8;

  private static final int MOST_INNER_CASES = 64;

  Candidates of(Term formula, boolean wanted) {
    interpreter.budget().spend(1);
    try {
      if (scope.knows(formula)) {
        return interpreter.holds(formula, scope) == wanted ? Candidates.ANY : Candidates.NONE;
      }
      return ofOpen(formula, wanted);
    } catch (Undecided undecided) {
      return Candidates.ANY;
    }
  }

  private Candidates ofOpen(Term formula, boolean wanted) {
    return switch (formula.op()) {
      case NOT -> of(formula.argument(0), !wanted);
      case AND, OR -> ofJunction(formula.arguments(), formula.is(Op.AND), wanted);
      case IMPLIES ->
          ofJunction(
              List.of(Formulas.not(formula.argument(0)), formula.argument(1)), false, wanted);
      case IFF -> ofEquivalence(formula.argument(0), formula.argument(1), wanted);
      case FORALL, EXISTS ->
          formula.is(Op.EXISTS) == wanted && Substitution.mentions(formula, variable)
              ? ofWitnessed(formula, wanted)
              : Candidates.ANY;
      default -> ofAtom(formula, wanted);
    };
  }

  private Candidates ofJunction(List<Term> parts, boolean conjunction, boolean wanted) {
    if (conjunction != wanted) {
      return Candidates.union(parts, part -> of(part, wanted));
    }
    Candidates best = Candidates.ANY;
    for (int i = 0; i < parts.size() && best.count() > FEW; i++) {
      best = best.and(of(parts.get(i), wanted));
    }
    return best;
  }

  private Candidates ofEquivalence(Term left, Term right, boolean wanted) {
    return Candidates.union(
        List.of(true, false), truth -> of(left, truth).and(of(right, truth == wanted)));
  }

  /** In ∃z·x = z ∧ y = E(z), the value of y follows only once z has one. */
  private Candidates ofWitnessed(Term quantifier, boolean wanted) {
    int count = quantifier.boundSorts().size();
    Term body = quantifier.argument(0);
    return new Guards(interpreter, variable + count, scope.enter(count))
        .choosingWitnesses(body, wanted, Quantifiers.variablesOf(quantifier));
  }

  private Candidates choosingWitnesses(Term body, boolean wanted, List<Term> witnesses) {
    Candidates plain = of(body, wanted);
    for (int i = 0; i < witnesses.size() && plain.count() > MOST_INNER_CASES; i++) {
      int witness = witnesses.get(i).index();
      Candidates cases = new Guards(interpreter, witness, scope).of(body, wanted);
      if (cases.count() <= MOST_INNER_CASES) {
        List<Term> rest = new ArrayList<>(witnesses);
        rest.remove(i);
        return plain.and(
            Candidates.union(
                cases.values(),
                value ->
                    new Guards(interpreter, variable, scope.with(witness, value))
                        .choosingWitnesses(body, wanted, rest)));
      }
    }
    return plain;
  }

  private Candidates ofAtom(Term atom, boolean wanted) {
    if (!Substitution.mentions(atom, variable)) {
      return Candidates.ANY;
    }
    return switch (atom.op()) {
      case LESS, LESS_EQUAL -> ofComparison(atom, wanted);
      case EQUAL -> wanted ? ofEquality(atom) : Candidates.ANY;
      case MEMBER -> ofMembership(atom, wanted);
      case SUBSET ->
          wanted && isVariable(atom.argument(0))
              ? ofListed(atom.argument(0), Term.of(Op.POWERSET, atom.argument(1)))
              : Candidates.ANY;
      default -> Candidates.ANY;
    };
  }

  private boolean isVariable(Term term) {
    return term.is(Op.BOUND) && term.index() == variable;
  }

  private Candidates ofEquality(Term atom) {
    for (int side = 0; side < 2; side++) {
      if (isVariable(atom.argument(side)) && scope.knows(atom.argument(1 - side))) {
        return Candidates.of(List.of(interpreter.value(atom.argument(1 - side), scope)));
      }
    }
    Sort sort = atom.argument(0).sort();
    if (sort == Sort.INTEGER) {
      Linear gap = gap(atom);
      return ofNonNegative(gap).and(ofNonNegative(gap.negated()));
    }
    return sort.isPair() ? ofDefinition(atom, true) : Candidates.ANY;
  }

  private Candidates ofComparison(Term atom, boolean wanted) {
    Linear slack = atom.is(Op.LESS) ? gap(atom).plus(-1) : gap(atom);
    return ofNonNegative(wanted ? slack : slack.negated().plus(-1));
  }

  /** The right side less the left. */
  private Linear gap(Term atom) {
    return Linear.of(
        Term.of(Op.SUBTRACT, atom.argument(1), atom.argument(0)),
        part -> scope.knows(part) ? interpreter.integer(part, scope) : null);
  }

  private Candidates ofNonNegative(Linear form) {
    BigInteger factor = form.coefficient(variable);
    if (factor.signum() == 0 || form.coefficients().size() > 1) {
      return Candidates.ANY;
    }
    BigInteger bound = Arithmetic.floorDivide(form.constant(), factor.abs());
    return factor.signum() > 0
        ? Candidates.between(bound.negate(), null)
        : Candidates.between(null, bound);
  }

  private Candidates ofMembership(Term atom, boolean wanted) {
    Term member = atom.argument(0);
    Term set = atom.argument(1);
    boolean factors = set.is(Op.INTERVAL) || set.is(Op.UNIVERSE) || set.is(Op.PRODUCT);
    if (wanted && !factors) {
      Candidates listed = ofListed(member, set);
      if (listed.canBeListed()) {
        return listed;
      }
    }
    if (set.op().buildsSet()) {
      return wanted || set.arity() == 0 ? ofDefinition(atom, wanted) : Candidates.ANY;
    }
    return scope.knows(set) && interpreter.value(set, scope) instanceof SymbolicSet symbolic
        ? of(Formulas.in(member, symbolic.description()), wanted)
        : Candidates.ANY;
  }

  private Candidates ofDefinition(Term atom, boolean wanted) {
    Term definition = interpreter.definition(atom);
    return definition == null ? Candidates.ANY : of(definition, wanted);
  }

  private Candidates ofListed(Term pattern, Term set) {
    FiniteSet listed =
        holdsVariable(pattern) && scope.knows(set)
            ? interpreter.listing().listed(set, scope)
            : null;
    if (listed == null) {
      return Candidates.ANY;
    }
    if (pattern.is(Op.PAIR) && scope.knows(pattern.argument(0))) {
      Value argument = interpreter.value(pattern.argument(0), scope);
      if (argument.isExplicit()) {
        return projected(pattern.argument(1), listed.imagesOf(argument));
      }
    }
    return projected(pattern, listed.members());
  }

  private boolean holdsVariable(Term pattern) {
    return pattern.is(Op.PAIR)
        ? holdsVariable(pattern.argument(0)) || holdsVariable(pattern.argument(1))
        : isVariable(pattern);
  }

  /** What stands in the variable's place in the values that can match the pattern. */
  private Candidates projected(Term pattern, List<Value> values) {
    if (!pattern.is(Op.PAIR)) {
      return Candidates.of(values);
    }
    interpreter.budget().spend(values.size());
    boolean inFirst = holdsVariable(pattern.argument(0));
    Term rest = pattern.argument(inFirst ? 1 : 0);
    Value required = scope.knows(rest) ? interpreter.value(rest, scope) : null;
    Set<Value> parts = new LinkedHashSet<>();
    for (Value value : values) {
      Value.Pair pair = (Value.Pair) value;
      if (required == null
          || !required.isExplicit()
          || required.equals(inFirst ? pair.second() : pair.first())) {
        parts.add(inFirst ? pair.first() : pair.second());
      }
    }
    return projected(pattern.argument(inFirst ? 0 : 1), List.copyOf(parts));
  }
}
