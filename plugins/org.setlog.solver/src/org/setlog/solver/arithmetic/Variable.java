package org.setlog.solver.arithmetic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The state of one variable of the tableau. */
final class Variable {
  /** An asserted bound, which is an integer. */
  record Bound(Rational value, int reason) {}

  private static final Variable[] NONE = {};

  final int index;

  /** What it equals, over the variables that are not sums. */
  final Row definition;

  final boolean isSum;

  Rational value = Rational.ZERO;
  @Nullable Bound lower;
  @Nullable Bound upper;

  /** What it equals over the non-basic variables, or null if it is one of them. */
  @Nullable Row row;

  /** The basic variables whose rows mention this one. */
  Variable[] users = NONE;

  int userCount;

  Variable(int index, Row definition, boolean isSum) {
    this.index = index;
    this.definition = definition;
    this.isSum = isSum;
  }

  @Nullable Bound bound(boolean above) {
    return above ? upper : lower;
  }

  boolean isBounded() {
    return lower != null || upper != null;
  }

  /** The distance between its bounds, if it has both. */
  @Nullable Rational width() {
    return lower == null || upper == null ? null : upper.value().subtract(lower.value());
  }

  boolean isFixed() {
    return lower != null && upper != null && lower.value().equals(upper.value());
  }

  boolean allows(Rational candidate) {
    return (lower == null || lower.value().compareTo(candidate) <= 0)
        && (upper == null || upper.value().compareTo(candidate) >= 0);
  }

  boolean canMove(boolean upward) {
    Bound bound = bound(upward);
    return bound == null || !bound.value().equals(value);
  }

  void addUser(Variable user) {
    if (userCount == users.length) {
      users = Arrays.copyOf(users, 2 * userCount + 4);
    }
    users[userCount++] = user;
  }

  void removeUser(Variable user) {
    int position = userCount - 1;
    while (users[position] != user) {
      position--;
    }
    users[position] = users[--userCount];
  }
}
