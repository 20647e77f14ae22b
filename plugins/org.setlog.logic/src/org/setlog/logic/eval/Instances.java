package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/** Names the values that settle a quantifier, where {@link Quantifiers} only says that some do. */
final class Instances {
  private static final int MOST_BITS = 512;

  private final Interpreter interpreter;
  private final Quantifiers quantifiers;

  Instances(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.quantifiers = interpreter.quantifiers();
  }

  /** Fixes one variable after another, so that the rest can still settle the quantifier. */
  List<Value> of(Term quantifier) {
    Term body = quantifier.argument(0);
    Term claim = quantifier.is(Op.EXISTS) ? body : Formulas.not(body);
    List<Sort> sorts = quantifier.boundSorts();
    List<Term> open = Quantifiers.variablesOf(quantifier);
    Environment scope = Environment.EMPTY.enter(sorts.size());
    while (!open.isEmpty()) {
      Quantifiers.Choice choice = quantifiers.choose(claim, open, scope);
      scope = choice.assign(scope, valueFor(choice, claim, open, scope));
      open = choice.rest();
    }
    if (!interpreter.holds(claim, scope)) {
      throw Undecided.INSTANCE;
    }
    List<Value> values = new ArrayList<>();
    for (Sort sort : sorts) {
      int index = sorts.size() - 1 - values.size();
      values.add(
          scope.knows(Term.bound(index, sort))
              ? interpreter.standalone(scope.get(index))
              : Quantifiers.samples(sort, Candidates.ANY).get(0));
    }
    return values;
  }

  private Value valueFor(
      Quantifiers.Choice choice, Term claim, List<Term> open, Environment scope) {
    Candidates candidates = choice.candidates();
    Term variable = choice.variable();
    if (!candidates.canBeListed() && variable.sort() == Sort.INTEGER) {
      Optional<BigInteger> size = leastSize(variable, claim, open, scope);
      if (size.isPresent()) {
        candidates = Candidates.of(List.of(Value.of(size.get()), Value.of(size.get().negate())));
      }
    }
    for (Value value :
        candidates.canBeListed()
            ? candidates.values()
            : Quantifiers.samples(variable.sort(), candidates)) {
      if (isPossible(claim, choice.rest(), choice.assign(scope, value))) {
        return value;
      }
    }
    throw Undecided.INSTANCE;
  }

  /** The least absolute value that the integer can have, by doubling and then halving. */
  private Optional<BigInteger> leastSize(
      Term variable, Term claim, List<Term> open, Environment scope) {
    BigInteger tooSmall = BigInteger.ONE.negate();
    BigInteger enough = BigInteger.ONE;
    while (!isPossible(within(variable, enough, claim), open, scope)) {
      if (enough.bitLength() > MOST_BITS) {
        return Optional.empty();
      }
      tooSmall = enough;
      enough = enough.shiftLeft(1);
    }
    while (enough.subtract(tooSmall).compareTo(BigInteger.ONE) > 0) {
      BigInteger middle = enough.add(tooSmall).shiftRight(1);
      if (isPossible(within(variable, middle, claim), open, scope)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return Optional.of(enough);
  }

  private static Term within(Term variable, BigInteger size, Term claim) {
    return Formulas.and(
        Formulas.atMost(Term.number(size.negate()), variable),
        Formulas.atMost(variable, Term.number(size)),
        claim);
  }

  private boolean isPossible(Term claim, List<Term> variables, Environment scope) {
    try {
      return quantifiers.search(claim, variables, scope, true);
    } catch (Undecided undecided) {
      return false;
    }
  }
}
