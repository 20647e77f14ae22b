package org.setlog.solver.arithmetic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable linear combination: ascending variables with coefficients that are not zero. */
final class Row {
  static final Row EMPTY = new Row(new int[0], new Rational[0], 0);

  private final int[] variables;
  private final Rational[] coefficients;
  private final int size;

  private Row(int[] variables, Rational[] coefficients, int size) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.size = size;
  }

  static Row unit(int variable) {
    return new Row(new int[] {variable}, new Rational[] {Rational.ONE}, 1);
  }

  int size() {
    return size;
  }

  int variable(int position) {
    return variables[position];
  }

  Rational coefficient(int position) {
    return coefficients[position];
  }

  Rational coefficientOf(int variable) {
    int position = Arrays.binarySearch(variables, 0, size, variable);
    return position < 0 ? Rational.ZERO : coefficients[position];
  }

  Row times(Rational factor) {
    return EMPTY.plus(factor, this);
  }

  /** This row plus a multiple of another. */
  Row plus(Rational factor, Row other) {
    if (factor.signum() == 0) {
      return this;
    }
    int[] merged = new int[size + other.size];
    Rational[] sums = new Rational[merged.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size || theirs < other.size) {
      int left = mine < size ? variables[mine] : Integer.MAX_VALUE;
      int right = theirs < other.size ? other.variables[theirs] : Integer.MAX_VALUE;
      Rational sum;
      if (left < right) {
        sum = coefficients[mine++];
      } else {
        sum = factor.multiply(other.coefficients[theirs++]);
        if (left == right) {
          sum = sum.add(coefficients[mine++]);
        }
      }
      if (sum.signum() != 0) {
        merged[count] = Math.min(left, right);
        sums[count++] = sum;
      }
    }
    return new Row(merged, sums, count);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Row other
        && Arrays.equals(variables, 0, size, other.variables, 0, other.size)
        && Arrays.equals(coefficients, 0, size, other.coefficients, 0, other.size);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < size; i++) {
      hash = (hash * 8191 + variables[i]) * 127 + coefficients[i].hashCode();
    }
    return hash;
  }
}
