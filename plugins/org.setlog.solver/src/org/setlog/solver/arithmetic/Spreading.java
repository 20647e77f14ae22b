package org.setlog.solver.arithmetic;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/** Moves equal values apart, so that a model suggests few equalities that nothing forces. */
final class Spreading {
  private final Tableau tableau;
  private final Set<Rational> taken = new HashSet<>();

  private Spreading(Tableau tableau) {
    this.tableau = tableau;
  }

  static void run(Tableau tableau, int[] indices) {
    Spreading spreading = new Spreading(tableau);
    for (int index : indices) {
      spreading.taken.add(tableau.get(index).value);
    }
    if (spreading.taken.size() == indices.length) {
      return;
    }
    Set<Rational> seen = new HashSet<>();
    for (int index : indices) {
      if (tableau.get(index).isFixed()) {
        seen.add(tableau.get(index).value);
      }
    }
    for (int index : indices) {
      Variable variable = tableau.get(index);
      if (!variable.isFixed() && !seen.add(variable.value)) {
        spreading.displace(variable);
        seen.add(variable.value);
      }
    }
  }

  private void displace(Variable variable) {
    Row row = variable.row == null ? Row.unit(variable.index) : variable.row;
    for (int i = 0; i < row.size(); i++) {
      Variable lever = tableau.get(row.variable(i));
      if (lever.isFixed()) {
        continue;
      }
      Rational stride = integralStride(lever);
      if (slide(variable, lever, row.coefficient(i), stride)
          || slide(variable, lever, row.coefficient(i), stride.negate())) {
        return;
      }
    }
  }

  /** The least move of a non-basic variable that changes every value by an integer. */
  private static Rational integralStride(Variable lever) {
    BigInteger stride = BigInteger.ONE;
    for (int i = 0; i < lever.userCount; i++) {
      Rational coefficient = Tableau.rowOf(lever.users[i]).coefficientOf(lever.index);
      if (!coefficient.isInteger()) {
        BigInteger denominator = coefficient.denominator();
        stride = stride.multiply(denominator.divide(denominator.gcd(stride)));
      }
    }
    return Rational.of(stride);
  }

  private boolean slide(Variable variable, Variable lever, Rational effect, Rational stride) {
    if (!permits(lever, stride)) {
      return false;
    }
    Rational change = stride;
    while (taken.contains(variable.value.add(effect.multiply(change)))) {
      change = change.add(stride);
      tableau.deadline().tick();
    }
    if (!permits(lever, change)) {
      return false;
    }
    tableau.move(lever, change);
    taken.add(variable.value);
    return true;
  }

  private static boolean permits(Variable lever, Rational change) {
    boolean allowed = lever.allows(lever.value.add(change));
    for (int i = 0; allowed && i < lever.userCount; i++) {
      Variable user = lever.users[i];
      Rational effect = Tableau.rowOf(user).coefficientOf(lever.index);
      allowed = user.allows(user.value.add(effect.multiply(change)));
    }
    return allowed;
  }
}
