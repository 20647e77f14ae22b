package org.setlog.solver.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a rational solution into an integer one, a conflict or a branch.
 *
 * <p>Branching on variables need not end where the solutions are unbounded. So the equations are
 * solved over the integers first, which subsumes the GCD test, and branches are taken only along
 * directions in which the solutions are bounded. Once those are integral, the other constraints
 * leave room that grows without limit, and rounding far enough out succeeds.
 */
final class IntegerSearch {
  private final Tableau tableau;

  /** The variables that bounded sums connect with one fractional variable. */
  private final List<Variable> originals = new ArrayList<>();

  /** The bounded variables and sums over those. */
  private final List<Variable> constraints = new ArrayList<>();

  private final Lattice lattice;

  private IntegerSearch(Tableau tableau, Variable fractional) {
    this.tableau = tableau;
    BitSet connected = connectedTo(fractional);
    for (Variable variable : tableau.variables()) {
      if (connected.get(variable.index)) {
        originals.add(variable);
      }
      Row definition = variable.definition;
      if (variable.isBounded() && definition.size() > 0 && connected.get(definition.variable(0))) {
        constraints.add(variable);
      }
    }
    lattice = new Lattice(tableau, originals);
  }

  static IntegerCheck run(Tableau tableau) {
    for (Variable variable : tableau.variables()) {
      if (!variable.isSum && !variable.value.isInteger()) {
        IntegerCheck obstacle = new IntegerSearch(tableau, variable).solve();
        if (obstacle != null) {
          return obstacle;
        }
      }
    }
    return new IntegerCheck.Feasible();
  }

  private BitSet connectedTo(Variable start) {
    BitSet connected = new BitSet();
    connected.set(start.index);
    for (int known = 0; known < connected.cardinality(); ) {
      known = connected.cardinality();
      for (Variable sum : tableau.variables()) {
        if (sum.isSum && sum.isBounded() && touches(sum.definition, connected)) {
          for (int i = 0; i < sum.definition.size(); i++) {
            connected.set(sum.definition.variable(i));
          }
        }
      }
      tableau.spend(1 + tableau.variables().size() / 16);
    }
    return connected;
  }

  private static boolean touches(Row row, BitSet variables) {
    for (int i = 0; i < row.size(); i++) {
      if (variables.get(row.variable(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns null if it has made the connected variables integral. */
  private @Nullable IntegerCheck solve() {
    Conflict conflict = solveEquations();
    if (conflict != null) {
      return new IntegerCheck.Infeasible(conflict);
    }
    if (roundAt(Map.of(), Rational.ZERO)) {
      return null;
    }
    List<Variable> ranges = new ArrayList<>(constraints);
    ranges.removeIf(constraint -> constraint.width() == null || constraint.isFixed());
    ranges.sort(Comparator.comparing(range -> Objects.requireNonNull(range.width())));
    IntegerCheck branch = branchAlong(ranges);
    if (branch != null) {
      return branch;
    }
    Recession recession = Recession.of(tableau, originals, constraints);
    branch = branchAlong(recession.confined());
    Rational distance = Rational.ZERO;
    while (branch == null && !roundAt(recession.direction(), distance)) {
      distance = distance.add(distance).add(Rational.ONE);
    }
    return branch;
  }

  private @Nullable Conflict solveEquations() {
    // For each pinned coordinate, the combination of fixed variables that equals it.
    Map<Integer, Row> derivations = new HashMap<>();
    for (Variable equation : constraints) {
      int pinned = equation.isFixed() ? lattice.pin(equation.definition) : -1;
      if (pinned < 0) {
        continue;
      }
      Row row = lattice.express(equation.definition);
      Row derivation = Row.unit(equation.index);
      for (int i = 0; i < row.size(); i++) {
        if (row.variable(i) != pinned) {
          derivation =
              derivation.plus(row.coefficient(i).negate(), derivations.get(row.variable(i)));
        }
      }
      derivation = derivation.times(Rational.ONE.divide(row.coefficientOf(pinned)));
      if (!tableau.valueOf(derivation).isInteger()) {
        return indivisible(derivation);
      }
      derivations.put(pinned, derivation);
    }
    return null;
  }

  private Conflict indivisible(Row derivation) {
    int[] reasons = new int[2 * derivation.size()];
    Rational[] coefficients = new Rational[reasons.length];
    for (int i = 0; i < derivation.size(); i++) {
      Variable fixed = tableau.get(derivation.variable(i));
      reasons[2 * i] = Objects.requireNonNull(fixed.upper).reason();
      reasons[2 * i + 1] = Objects.requireNonNull(fixed.lower).reason();
      coefficients[2 * i] = derivation.coefficient(i);
      coefficients[2 * i + 1] = Rational.ZERO;
    }
    return new Conflict(reasons, coefficients, Conflict.Kind.DIVISIBILITY);
  }

  private @Nullable IntegerCheck branchAlong(List<Variable> confined) {
    for (Variable constraint : confined) {
      int pinned = lattice.pin(constraint.definition);
      if (pinned >= 0 && !tableau.valueOf(lattice.coordinate(pinned)).isInteger()) {
        return branchOn(lattice.coordinate(pinned));
      }
    }
    return null;
  }

  private IntegerCheck branchOn(Row direction) {
    Row row = direction.times(Rational.of(direction.coefficient(0).signum()));
    int[] variables = new int[row.size()];
    BigInteger[] coefficients = new BigInteger[row.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = row.variable(i);
      coefficients[i] = row.coefficient(i).numerator();
    }
    return new IntegerCheck.Branch(variables, coefficients, tableau.valueOf(row).floor());
  }

  /** Adopts the integer point near a displaced solution, if it meets the constraints. */
  private boolean roundAt(Map<Integer, Rational> direction, Rational distance) {
    Map<Integer, Rational> point = new TreeMap<>();
    for (Variable variable : originals) {
      Rational change = direction.getOrDefault(variable.index, Rational.ZERO).multiply(distance);
      point.put(variable.index, variable.value.add(change));
    }
    Map<Integer, Rational> rounded = lattice.round(point);
    for (Variable constraint : constraints) {
      if (!constraint.allows(Lattice.valueAt(constraint.definition, rounded))) {
        return false;
      }
    }
    rounded.forEach((index, value) -> tableau.get(index).value = value);
    for (Variable variable : tableau.variables()) {
      if (variable.isSum) {
        variable.value = tableau.valueOf(variable.definition);
      }
    }
    tableau.spend(tableau.variables().size() / 4);
    return true;
  }
}
