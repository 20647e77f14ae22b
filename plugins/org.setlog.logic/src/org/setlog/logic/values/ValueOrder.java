package org.setlog.logic.values;

import java.util.List;

/** The total order of the explicit values of one sort, which keeps finite sets canonical. */
final class ValueOrder {
  private ValueOrder() {}

  static int compare(Value left, Value right) {
    if (left instanceof Value.Element a && right instanceof Value.Element b) {
      return Integer.compare(a.index(), b.index());
    }
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      return a.value().compareTo(b.value());
    }
    if (left instanceof Value.Pair a && right instanceof Value.Pair b) {
      int byFirst = compare(a.first(), b.first());
      return byFirst != 0 ? byFirst : compare(a.second(), b.second());
    }
    if (left instanceof Value.Bool a && right instanceof Value.Bool b) {
      return Boolean.compare(a.value(), b.value());
    }
    if (left instanceof FiniteSet a && right instanceof FiniteSet b) {
      return a == b ? 0 : compare(a.members(), b.members());
    }
    throw new IllegalArgumentException("no order between " + left + " and " + right);
  }

  private static int compare(List<Value> left, List<Value> right) {
    int order = Integer.compare(left.size(), right.size());
    for (int i = 0; order == 0 && i < left.size(); i++) {
      order = compare(left.get(i), right.get(i));
    }
    return order;
  }
}
