package org.setlog.solver.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.solver.arithmetic.Variable.Bound;

/**
 * The general simplex of Dutertre and de Moura. The values always satisfy the rows, and non-basic
 * variables always lie within their bounds, so relaxing a bound needs no repair.
 */
final class Tableau {
  /** After this many pivots in one check, Bland's rule takes over, which cannot cycle. */
  private static final int GREEDY_PIVOTS = 100;

  private final Deadline deadline;
  private final List<Variable> variables = new ArrayList<>();

  /** Includes every basic variable that is out of bounds. */
  private final BitSet suspects = new BitSet();

  private long steps;

  Tableau(Deadline deadline) {
    this.deadline = deadline;
  }

  Deadline deadline() {
    return deadline;
  }

  List<Variable> variables() {
    return variables;
  }

  Variable get(int index) {
    return variables.get(index);
  }

  long steps() {
    return steps;
  }

  void spend(long amount) {
    steps += amount;
    deadline.tick();
  }

  Variable addVariable() {
    Variable variable = new Variable(variables.size(), Row.unit(variables.size()), false);
    variables.add(variable);
    return variable;
  }

  Variable addSum(Row definition) {
    Variable sum = new Variable(variables.size(), definition, true);
    Row row = Row.EMPTY;
    for (int i = 0; i < definition.size(); i++) {
      Variable part = get(definition.variable(i));
      row = row.plus(definition.coefficient(i), part.row == null ? part.definition : part.row);
    }
    variables.add(sum);
    setRow(sum, row);
    sum.value = valueOf(definition);
    return sum;
  }

  Rational valueOf(Row row) {
    Rational total = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      total = total.add(row.coefficient(i).multiply(get(row.variable(i)).value));
    }
    return total;
  }

  /** Restores the invariant after a bound of the variable was tightened to the given value. */
  void tightened(Variable variable, Rational bound) {
    if (variable.allows(variable.value)) {
      return;
    }
    if (variable.row == null) {
      move(variable, bound.subtract(variable.value));
    } else {
      suspects.set(variable.index);
    }
  }

  /** Changes a non-basic variable, and the basic ones with it. */
  void move(Variable variable, Rational change) {
    variable.value = variable.value.add(change);
    for (int i = 0; i < variable.userCount; i++) {
      Variable user = variable.users[i];
      user.value = user.value.add(rowOf(user).coefficientOf(variable.index).multiply(change));
      if (!user.allows(user.value)) {
        suspects.set(user.index);
      }
    }
    spend(1 + variable.userCount / 4);
  }

  @Nullable Conflict check() {
    int pivots = 0;
    for (int next = suspects.nextSetBit(0); next >= 0; next = suspects.nextSetBit(0)) {
      Variable basic = get(next);
      if (basic.row != null && !basic.allows(basic.value)) {
        boolean raise = basic.lower != null && basic.value.compareTo(basic.lower.value()) < 0;
        Variable entering = entering(rowOf(basic), raise, pivots++ >= GREEDY_PIVOTS);
        if (entering == null) {
          return explain(basic, raise);
        }
        Rational gap = Objects.requireNonNull(basic.bound(!raise)).value().subtract(basic.value);
        move(entering, gap.divide(rowOf(basic).coefficientOf(entering.index)));
        pivot(basic, entering);
        suspects.set(entering.index);
      }
      suspects.clear(next);
    }
    return null;
  }

  private @Nullable Variable entering(Row row, boolean raise, boolean first) {
    Variable best = null;
    for (int i = 0; i < row.size(); i++) {
      Variable candidate = get(row.variable(i));
      if (candidate.canMove(raise == row.coefficient(i).signum() > 0)) {
        if (first) {
          return candidate;
        }
        if (best == null || candidate.userCount < best.userCount) {
          best = candidate;
        }
      }
    }
    return best;
  }

  private Conflict explain(Variable basic, boolean raise) {
    Row row = rowOf(basic);
    int[] reasons = new int[row.size() + 1];
    Rational[] coefficients = new Rational[reasons.length];
    for (int i = 0; i < row.size(); i++) {
      Bound blocking = get(row.variable(i)).bound(raise == row.coefficient(i).signum() > 0);
      reasons[i] = Objects.requireNonNull(blocking).reason();
      coefficients[i] = row.coefficient(i).abs();
    }
    reasons[row.size()] = Objects.requireNonNull(basic.bound(!raise)).reason();
    coefficients[row.size()] = Rational.ONE;
    return new Conflict(reasons, coefficients, Conflict.Kind.FARKAS);
  }

  private void pivot(Variable leaving, Variable entering) {
    Row old = rowOf(leaving);
    // Equals zero, and has the coefficient −1 for the entering variable.
    Row zero =
        old.plus(Rational.MINUS_ONE, Row.unit(leaving.index))
            .times(Rational.MINUS_ONE.divide(old.coefficientOf(entering.index)));
    setRow(leaving, Row.EMPTY);
    leaving.row = null;
    Variable[] users = Arrays.copyOf(entering.users, entering.userCount);
    for (int i = users.length - 1; i >= 0; i--) {
      Row row = rowOf(users[i]);
      setRow(users[i], row.plus(row.coefficientOf(entering.index), zero));
      spend(1 + (row.size() + zero.size()) / 8);
    }
    setRow(entering, zero.plus(Rational.ONE, Row.unit(entering.index)));
  }

  private void setRow(Variable basic, Row row) {
    Row old = basic.row == null ? Row.EMPTY : basic.row;
    int before = 0;
    int after = 0;
    while (before < old.size() || after < row.size()) {
      int gone = before < old.size() ? old.variable(before) : Integer.MAX_VALUE;
      int come = after < row.size() ? row.variable(after) : Integer.MAX_VALUE;
      if (gone < come) {
        get(gone).removeUser(basic);
      } else if (come < gone) {
        get(come).addUser(basic);
      }
      before += gone <= come ? 1 : 0;
      after += come <= gone ? 1 : 0;
    }
    basic.row = row;
  }

  static Row rowOf(Variable basic) {
    return Objects.requireNonNull(basic.row);
  }
}
