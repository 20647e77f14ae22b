package org.setlog.solver.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Splits constraints into those whose sum is confined to a finite range by all of them together,
 * and the rest, which one direction moves away from their bounds at once.
 *
 * @param confined the constraints of the first kind
 * @param direction a change of each variable that leaves those as they are
 */
record Recession(List<Variable> confined, Map<Integer, Rational> direction) {
  /** Asks each one-sided constraint to move; those in a conflict are confined, and are excused. */
  static Recession of(Tableau tableau, List<Variable> originals, List<Variable> constraints) {
    LinearSolver cone = new LinearSolver(tableau.deadline());
    Map<Integer, Integer> copies = new TreeMap<>();
    originals.forEach(variable -> copies.put(variable.index, cone.newVariable()));
    int[] sums = new int[constraints.size()];
    BitSet confined = new BitSet();
    for (int i = 0; i < sums.length; i++) {
      sums[i] = copy(constraints.get(i).definition, copies, cone);
      confined.set(i, constraints.get(i).width() != null);
    }
    while (true) {
      cone.push();
      for (int i = 0; i < sums.length; i++) {
        BigInteger margin = confined.get(i) ? BigInteger.ZERO : BigInteger.ONE;
        if (constraints.get(i).lower != null) {
          cone.assertLower(sums[i], margin, i);
        }
        if (constraints.get(i).upper != null) {
          cone.assertUpper(sums[i], margin.negate(), i);
        }
      }
      tableau.spend(sums.length);
      Conflict conflict = cone.check();
      if (conflict == null) {
        break;
      }
      for (int reason : conflict.reasons()) {
        confined.set(reason);
      }
      cone.pop(1);
    }
    tableau.spend(cone.steps());
    List<Variable> result = new ArrayList<>();
    confined.stream().forEach(i -> result.add(constraints.get(i)));
    Map<Integer, Rational> direction = new TreeMap<>();
    copies.forEach((index, copy) -> direction.put(index, cone.value(copy)));
    return new Recession(result, direction);
  }

  private static int copy(Row row, Map<Integer, Integer> copies, LinearSolver cone) {
    int[] variables = new int[row.size()];
    BigInteger[] coefficients = new BigInteger[row.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = copies.get(row.variable(i));
      coefficients[i] = row.coefficient(i).numerator();
    }
    return cone.sum(variables, coefficients);
  }
}
