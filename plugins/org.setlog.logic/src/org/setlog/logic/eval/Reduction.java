package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;

/**
 * Reduces a formula about unknown integers to linear arithmetic, where quantifiers can be
 * eliminated. An unknown is a loose variable, whose index serves as its name.
 *
 * <p>What is not linear, or not defined, is approximated. With {@code upper} set, a result holds
 * wherever the formula may; without, only where it must.
 */
final class Reduction {
  private final Interpreter interpreter;
  private final Elimination elimination;
  private final Unknowns unknowns = new Unknowns();

  Reduction(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.elimination = new Elimination(interpreter.budget());
  }

  /** Whether some values of the variables, which are all its loose ones, satisfy the claim. */
  Optional<Boolean> decide(List<Term> variables, Term claim) {
    variables.forEach(unknowns::reserve);
    try {
      if (exists(variables, claim, true).equals(Condition.FALSE)) {
        return Optional.of(false);
      }
      return exists(variables, claim, false).equals(Condition.TRUE)
          ? Optional.of(true)
          : Optional.empty();
    } catch (Elimination.TooLarge tooLarge) {
      return Optional.empty();
    }
  }

  /** The values that an integer variable may have where the claim holds for some of the others. */
  Candidates candidates(Term variable, List<Term> others, Term claim) {
    unknowns.reserve(variable);
    others.forEach(unknowns::reserve);
    try {
      return IntegerSet.solving(exists(others, claim, true), variable.index(), elimination)
          .asCandidates();
    } catch (Elimination.TooLarge tooLarge) {
      return Candidates.ANY;
    }
  }

  /** The members of a closed set of integers; undecided unless both approximations agree. */
  IntegerSet describe(Term set) {
    Term member = unknowns.fresh(Sort.INTEGER);
    try {
      Condition may = reduce(Formulas.in(member, set), true);
      Condition must = reduce(Formulas.in(member, set), false);
      if (may.equals(must)
          || elimination
              .exists(member.index(), Condition.and(may, must.negated()))
              .equals(Condition.FALSE)) {
        return IntegerSet.solving(must, member.index(), elimination);
      }
    } catch (Elimination.TooLarge tooLarge) {
      throw Undecided.INSTANCE;
    }
    throw Undecided.INSTANCE;
  }

  private Condition reduce(Term formula, boolean upper) {
    elimination.step();
    try {
      return formula.isClosed()
          ? Condition.of(interpreter.holds(formula, Environment.EMPTY))
          : ofOpen(formula, upper);
    } catch (Undecided undecided) {
      return Condition.of(upper);
    }
  }

  private Condition ofOpen(Term formula, boolean upper) {
    Term head = formula.argument(0);
    Term last = formula.argument(formula.arity() - 1);
    return switch (formula.op()) {
      case NOT -> reduce(head, !upper).negated();
      case AND, OR ->
          Condition.join(formula.is(Op.AND), formula.arguments(), part -> reduce(part, upper));
      case IMPLIES -> reduce(Formulas.or(Formulas.not(head), last), upper);
      case IFF ->
          reduce(Formulas.and(Formulas.implies(head, last), Formulas.implies(last, head)), upper);
      case EXISTS -> exists(List.of(), formula, upper);
      case FORALL -> exists(List.of(), Formulas.not(formula), !upper).negated();
      default -> ofAtom(formula, upper);
    };
  }

  private Condition ofAtom(Term atom, boolean upper) {
    Term unfolded = Conjuncts.unfold(atom, interpreter);
    if (unfolded != null) {
      return reduce(unfolded, upper);
    }
    Term awkward = Unknowns.awkwardPart(atom);
    if (awkward != null) {
      return naming(awkward, atom, upper);
    }
    if (atom.is(Op.UNINTERPRETED)
        || atom.argument(0).sort() != Sort.INTEGER
        || atom.is(Op.MEMBER)) {
      throw Undecided.INSTANCE;
    }
    Linear gap =
        Linear.of(
            Term.of(Op.SUBTRACT, atom.argument(1), atom.argument(0)),
            part -> part.isClosed() ? interpreter.integer(part, Environment.EMPTY) : null);
    return atom.is(Op.EQUAL)
        ? Condition.multiple(gap, BigInteger.ZERO)
        : Condition.nonNegative(atom.is(Op.LESS) ? gap.plus(-1) : gap);
  }

  /** The atom may hold if its part is undefined, or if it holds of a value the part may have. */
  private Condition naming(Term part, Term atom, boolean upper) {
    Term name = unknowns.fresh(part.sort());
    Term meaning = Unknowns.meaning(name, part);
    Term named = Unknowns.replacePart(atom, part, name);
    List<Term> variables = List.of(name);
    Condition possible =
        Condition.or(
            exists(variables, meaning, false).negated(),
            exists(variables, Formulas.and(meaning, upper ? named : Formulas.not(named)), true));
    return upper ? possible : possible.negated();
  }

  private Condition exists(List<Term> variables, Term claim, boolean upper) {
    Conjuncts conjuncts = new Conjuncts(interpreter, unknowns, elimination, variables, claim);
    if (conjuncts.isContradictory()) {
      return Condition.FALSE;
    }
    for (Term variable : conjuncts.variables()) {
      if (variable.sort() != Sort.INTEGER) {
        return byCases(variable, conjuncts, upper);
      }
    }
    Condition result = Condition.join(true, conjuncts.parts(), part -> reduce(part, upper));
    List<Term> integers = conjuncts.variables();
    for (int i = integers.size() - 1; i >= 0; i--) {
      result = elimination.exists(integers.get(i).index(), result);
    }
    return result;
  }

  /** Removes a variable that is no integer. */
  private Condition byCases(Term variable, Conjuncts conjuncts, boolean upper) {
    List<Term> cases = variable.sort().isSet() ? conjuncts.splitAbout(variable) : null;
    if (cases != null) {
      return Condition.join(false, cases, each -> exists(conjuncts.variables(), each, upper));
    }
    FiniteSet all =
        interpreter.listing().listed(Formulas.universe(variable.sort()), Environment.EMPTY);
    if (all == null && upper) {
      List<Term> weaker = new ArrayList<>(List.of(conjuncts.without(variable)));
      Predicate<Term> certain = formula -> reduce(formula, false).equals(Condition.TRUE);
      weaker.addAll(new SetVariable(variable, conjuncts, unknowns, certain).consequences());
      return Condition.join(true, weaker, each -> exists(conjuncts.variables(), each, true));
    }
    Term claim = Formulas.and(conjuncts.parts());
    return Condition.join(
        false,
        all != null ? all.members() : Quantifiers.samples(variable.sort(), Candidates.ANY),
        value ->
            exists(conjuncts.variables(), Unknowns.assign(claim, variable, value.toTerm()), upper));
  }
}
