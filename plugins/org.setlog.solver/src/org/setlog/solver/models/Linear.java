package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Sort;

/** An integer: a sum of multiples of ascending variables, plus an offset. */
record Linear(int[] variables, BigInteger[] coefficients, BigInteger offset) implements Symbol {
  private static final int[] NO_VARIABLES = {};
  private static final BigInteger[] NO_COEFFICIENTS = {};

  static final Linear ZERO = of(0);
  static final Linear ONE = of(1);

  static Linear of(BigInteger value) {
    return new Linear(NO_VARIABLES, NO_COEFFICIENTS, value);
  }

  static Linear of(long value) {
    return of(BigInteger.valueOf(value));
  }

  static Linear variable(int variable) {
    return new Linear(new int[] {variable}, new BigInteger[] {BigInteger.ONE}, BigInteger.ZERO);
  }

  @Override
  public Sort sort() {
    return Sort.INTEGER;
  }

  @Override
  public boolean isGround() {
    return variables.length == 0;
  }

  Linear plus(long amount) {
    return new Linear(variables, coefficients, offset.add(BigInteger.valueOf(amount)));
  }

  Linear plus(Linear other) {
    int[] merged = new int[variables.length + other.variables.length];
    BigInteger[] sums = new BigInteger[merged.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < variables.length || theirs < other.variables.length) {
      int left = mine < variables.length ? variables[mine] : Integer.MAX_VALUE;
      int right = theirs < other.variables.length ? other.variables[theirs] : Integer.MAX_VALUE;
      BigInteger sum = left <= right ? coefficients[mine++] : BigInteger.ZERO;
      sum = right <= left ? sum.add(other.coefficients[theirs++]) : sum;
      if (sum.signum() != 0) {
        merged[count] = Math.min(left, right);
        sums[count++] = sum;
      }
    }
    return new Linear(
        Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), offset.add(other.offset));
  }

  Linear minus(Linear other) {
    return plus(other.negated());
  }

  Linear negated() {
    return times(BigInteger.valueOf(-1));
  }

  Linear times(BigInteger factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    BigInteger[] products = new BigInteger[variables.length];
    Arrays.setAll(products, i -> coefficients[i].multiply(factor));
    return new Linear(variables, products, offset.multiply(factor));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Linear other
        && offset.equals(other.offset)
        && Arrays.equals(variables, other.variables)
        && Arrays.equals(coefficients, other.coefficients);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(variables) * 8191 + Arrays.hashCode(coefficients)) * 131_071
        + offset.hashCode();
  }
}
