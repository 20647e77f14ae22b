package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.setlog.solver.sat.IntList;

/** Integer variables and comparisons. What is not linear is in {@link Products}. */
final class Integers {
  /** Two numbers with so few common values are compared value by value, without the simplex. */
  private static final int FEW_VALUES = 16;

  private final Circuit circuit;
  private final CircuitSolver solver;
  private final Budget budget;
  private final Map<Integer, Range> ranges = new HashMap<>();

  Integers(Circuit circuit, CircuitSolver solver, Budget budget) {
    this.circuit = circuit;
    this.solver = solver;
    this.budget = budget;
  }

  /** An unknown within the range; if that is empty, some number. */
  Linear fresh(Range range) {
    if (range.count() <= 1) {
      return Linear.of(Objects.requireNonNull(range.least()));
    }
    int index = solver.newVariable();
    Linear variable = Linear.variable(index);
    if (range.least() != null) {
      solver.require(atMost(Linear.of(range.least()), variable));
    }
    if (range.greatest() != null) {
      solver.require(atMost(variable, Linear.of(range.greatest())));
    }
    ranges.put(index, range);
    return variable;
  }

  Range rangeOf(Linear number) {
    Range range = new Range(number.offset(), number.offset());
    for (int i = 0; i < number.variables().length; i++) {
      Range part = ranges.getOrDefault(number.variables()[i], Range.ALL);
      range = range.plus(part.times(number.coefficients()[i]));
    }
    return range;
  }

  int less(Linear left, Linear right) {
    return Circuit.not(atMost(right, left));
  }

  int atMost(Linear left, Linear right) {
    budget.tick();
    if (left.isGround() && right.isGround()) {
      return Circuit.constant(left.offset().compareTo(right.offset()) <= 0);
    }
    budget.spend(1);
    Linear excess = left.minus(right);
    Range range = rangeOf(excess);
    if (range.greatest() != null && range.greatest().signum() <= 0) {
      return Circuit.TRUE;
    }
    if (range.least() != null && range.least().signum() > 0) {
      return Circuit.FALSE;
    }
    return excess.coefficients()[0].signum() > 0
        ? notPositive(excess)
        : Circuit.not(notPositive(excess.negated().plus(1)));
  }

  private int notPositive(Linear excess) {
    BigInteger divisor = Arrays.stream(excess.coefficients()).reduce(BigInteger::gcd).orElseThrow();
    BigInteger[] coprime = new BigInteger[excess.coefficients().length];
    Arrays.setAll(coprime, i -> excess.coefficients()[i].divide(divisor));
    BigInteger limit = excess.offset().negate();
    return circuit.compare(
        new Circuit.Comparison(
            new Linear(excess.variables(), coprime, BigInteger.ZERO),
            limit.subtract(limit.mod(divisor)).divide(divisor)));
  }

  int equal(Linear left, Linear right) {
    if (left.variables().length == 1
        && right.variables().length == 1
        && left.variables()[0] != right.variables()[0]) {
      Range common = rangeOf(left).meet(rangeOf(right));
      if (common.count() <= FEW_VALUES) {
        IntList cases = new IntList();
        for (Linear value : common.members()) {
          cases.add(circuit.and(equal(left, value), equal(right, value)));
        }
        return circuit.or(cases);
      }
    }
    return within(left, right, right);
  }

  int within(Linear number, Linear least, Linear greatest) {
    int above = atMost(least, number);
    return above == Circuit.FALSE ? above : circuit.and(above, atMost(number, greatest));
  }

  /** The value of the first entry whose guard holds; any number if none does. */
  Linear select(List<Listed.Entry> cases) {
    Range range = rangeOf((Linear) cases.get(0).value());
    for (Listed.Entry entry : cases) {
      range = range.join(rangeOf((Linear) entry.value()));
    }
    Linear result = fresh(range);
    int noneYet = Circuit.TRUE;
    for (Listed.Entry entry : cases) {
      int chosen = circuit.and(noneYet, entry.guard());
      solver.require(circuit.implies(chosen, equal(result, (Linear) entry.value())));
      noneYet = circuit.and(noneYet, Circuit.not(entry.guard()));
    }
    return result;
  }

  Linear either(int condition, Linear ifSo, Linear otherwise) {
    if (condition == Circuit.TRUE || condition == Circuit.FALSE) {
      return condition == Circuit.TRUE ? ifSo : otherwise;
    }
    return select(
        List.of(new Listed.Entry(condition, ifSo), new Listed.Entry(Circuit.TRUE, otherwise)));
  }
}
