package org.setlog.lang.answers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.setlog.lang.answers.Term.Num;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Var;
import org.setlog.logic.Deadline;
import org.setlog.solver.arithmetic.IntegerCheck;
import org.setlog.solver.arithmetic.LinearSolver;

/** The linear constraints of the store, handed to the simplex solver. */
final class LinearSystem {
  /** While a goal still runs, only so many of the newest constraints are checked. */
  static final int MAX_EARLY_ROWS = 64;

  private static final int MAX_BRANCHES = 200;
  private static final int MAX_PROBED = 64;

  private record Exclusion(int sum, BigInteger value) {}

  private final LinearSolver solver;
  private final Map<Var, Integer> columns = new LinkedHashMap<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final Map<Var, BigInteger> solution = new LinkedHashMap<>();
  private boolean contradictory;
  private int branchesLeft;

  LinearSystem(List<Machine.Suspension> constraints, int maxRows, Deadline deadline) {
    solver = new LinearSolver(deadline);
    int rows = 0;
    for (int i = constraints.size() - 1; i >= 0 && rows < maxRows; i--) {
      Struct goal = constraints.get(i).goal;
      LinearSum sum = isArithmetic(goal) ? LinearSum.of(goal) : null;
      if (sum != null && !sum.coefficients.isEmpty()) {
        add(goal.name, sum);
        rows++;
      }
    }
  }

  private static boolean isArithmetic(Struct goal) {
    return Integers.COMPARISONS.contains(goal.name)
        || goal.name.equals("neq") && isInteger(goal.arg(0)) && isInteger(goal.arg(1));
  }

  private static boolean isInteger(Term term) {
    return term instanceof Num
        || term instanceof Var variable && variable.sort == Term.Sort.INTEGER;
  }

  private void add(String comparison, LinearSum sum) {
    int[] variables =
        sum.coefficients.keySet().stream()
            .mapToInt(variable -> columns.computeIfAbsent(variable, key -> solver.newVariable()))
            .toArray();
    int row = solver.sum(variables, sum.coefficients.values().toArray(new BigInteger[0]));
    BigInteger bound = sum.constant.negate();
    contradictory |=
        !switch (comparison) {
          case "<" -> atMost(row, bound.subtract(BigInteger.ONE));
          case "=<" -> atMost(row, bound);
          case ">" -> atLeast(row, bound.add(BigInteger.ONE));
          case ">=" -> atLeast(row, bound);
          case "neq", "=\\=" -> exclusions.add(new Exclusion(row, bound));
          default -> atMost(row, bound) && atLeast(row, bound);
        };
  }

  private boolean atMost(int row, BigInteger bound) {
    return solver.assertUpper(row, bound, 0) == null;
  }

  private boolean atLeast(int row, BigInteger bound) {
    return solver.assertLower(row, bound, 0) == null;
  }

  /** False only if there is no integer solution. */
  boolean mayHold() {
    branchesLeft = MAX_BRANCHES;
    return !contradictory && search();
  }

  /** After {@link #mayHold}: the variables that have the same value in every solution. */
  Map<Var, BigInteger> forcedValues() {
    Map<Var, BigInteger> forced = new LinkedHashMap<>(solution);
    if (forced.size() > MAX_PROBED) {
      return Map.of();
    }
    forced
        .entrySet()
        .removeIf(
            entry -> {
              branchesLeft = MAX_BRANCHES;
              BigInteger value = entry.getValue();
              return outside(
                  Objects.requireNonNull(columns.get(entry.getKey())),
                  value.subtract(BigInteger.ONE),
                  value.add(BigInteger.ONE));
            });
    return forced;
  }

  private boolean search() {
    if (branchesLeft-- <= 0) {
      return true;
    }
    IntegerCheck check = solver.checkIntegers();
    if (check instanceof IntegerCheck.Branch branch) {
      return outside(
          solver.sum(branch.variables(), branch.coefficients()),
          branch.bound(),
          branch.bound().add(BigInteger.ONE));
    }
    if (check instanceof IntegerCheck.Infeasible) {
      return false;
    }
    for (Exclusion exclusion : exclusions) {
      BigInteger value = exclusion.value();
      if (solver.value(exclusion.sum()).floor().equals(value)) {
        return outside(exclusion.sum(), value.subtract(BigInteger.ONE), value.add(BigInteger.ONE));
      }
    }
    columns.forEach((variable, column) -> solution.put(variable, solver.value(column).floor()));
    return true;
  }

  private boolean outside(int row, BigInteger below, BigInteger above) {
    solver.push();
    boolean found = atMost(row, below) && search();
    solver.pop(1);
    if (!found) {
      solver.push();
      found = atLeast(row, above) && search();
      solver.pop(1);
    }
    return found;
  }
}
