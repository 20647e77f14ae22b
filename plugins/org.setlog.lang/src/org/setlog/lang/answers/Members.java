package org.setlog.lang.answers;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ground set: a persistent weight-balanced tree of values. An interval is a node whose children
 * are made when asked for, so its size costs nothing.
 */
final class Members implements Term, Iterable<Term> {
  static final Members EMPTY = new Members(NIL, null, null, 0);

  private static final int MAX_INTERVAL_BITS = 60;

  private enum Shape {
    OTHER,
    RELATION,
    FUNCTION
  }

  private final Term pivot;
  private final @Nullable Members left;
  private final @Nullable Members right;
  private final long size;
  private @Nullable Shape shape;

  private Members(Term pivot, @Nullable Members left, @Nullable Members right, long size) {
    this.pivot = pivot;
    this.left = left;
    this.right = right;
    this.size = size;
  }

  static Members interval(BigInteger low, BigInteger high) {
    BigInteger size = high.subtract(low).add(BigInteger.ONE);
    if (size.signum() <= 0) {
      return EMPTY;
    }
    if (size.bitLength() > MAX_INTERVAL_BITS) {
      throw Errors.of("int(" + low + "," + high + ") has too many members to be used as a value");
    }
    return new Members(new Num(low.add(size.shiftRight(1))), null, null, size.longValue());
  }

  /** The set of these values; linear if they come in order. */
  static Members of(List<Term> values) {
    List<Term> sorted = new ArrayList<>(values);
    sorted.sort(Order::compare);
    List<Term> distinct = new ArrayList<>();
    for (Term value : sorted) {
      if (distinct.isEmpty() || Order.compare(distinct.get(distinct.size() - 1), value) != 0) {
        distinct.add(value);
      }
    }
    return build(distinct, 0, distinct.size());
  }

  private static Members build(List<Term> sorted, int from, int to) {
    int middle = (from + to) >>> 1;
    return from == to
        ? EMPTY
        : node(build(sorted, from, middle), sorted.get(middle), build(sorted, middle + 1, to));
  }

  long size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Whether it is a non-empty run of consecutive integers. */
  boolean isInterval() {
    return size > 0
        && first() instanceof Num low
        && last() instanceof Num high
        && high.value().subtract(low.value()).equals(BigInteger.valueOf(size - 1));
  }

  /** Whether it was made by {@link #interval}. */
  boolean isWrittenAsInterval() {
    return size > 1 && left == null;
  }

  Term first() {
    return left == null && size > 0
        ? new Num(offset(-(size / 2)))
        : left().isEmpty() ? pivot : left().first();
  }

  Term last() {
    return right == null && size > 0
        ? new Num(offset((size - 1) / 2))
        : right().isEmpty() ? pivot : right().last();
  }

  Members rest() {
    return left().isEmpty() ? right() : join(left().rest(), pivot, right());
  }

  boolean contains(Term value) {
    Members tree = this;
    while (!tree.isEmpty()) {
      int order = Order.compare(value, tree.pivot);
      if (order == 0) {
        return true;
      }
      tree = order < 0 ? tree.left() : tree.right();
    }
    return false;
  }

  Members with(Term value) {
    if (isEmpty()) {
      return node(EMPTY, value, EMPTY);
    }
    int order = Order.compare(value, pivot);
    if (order == 0) {
      return this;
    }
    return order < 0
        ? join(left().with(value), pivot, right())
        : join(left(), pivot, right().with(value));
  }

  Members without(Term value) {
    if (isEmpty()) {
      return this;
    }
    int order = Order.compare(value, pivot);
    if (order == 0) {
      return right().isEmpty() ? left() : join(left(), right().first(), right().rest());
    }
    return order < 0
        ? join(left().without(value), pivot, right())
        : join(left(), pivot, right().without(value));
  }

  /** The members that are lists starting with this value. */
  Members withKey(Term key) {
    if (isEmpty()) {
      return this;
    }
    int order = Order.compareToKey(pivot, key);
    if (order == 0) {
      return join(left().withKey(key), pivot, right().withKey(key));
    }
    return (order < 0 ? right() : left()).withKey(key);
  }

  boolean isRelation() {
    return shape() != Shape.OTHER;
  }

  boolean isFunction() {
    return shape() == Shape.FUNCTION;
  }

  /** Kept in each node, so that after an update only the new nodes are looked at. */
  private Shape shape() {
    if (isEmpty()) {
      return Shape.FUNCTION;
    }
    if (shape == null) {
      if (!Terms.isPair(pivot) || !left().isRelation() || !right().isRelation()) {
        shape = Shape.OTHER;
      } else {
        Term key = Terms.key(pivot);
        boolean unique =
            (left().isEmpty() || Order.compareToKey(left().last(), key) != 0)
                && (right().isEmpty() || Order.compareToKey(right().first(), key) != 0);
        shape =
            unique && left().isFunction() && right().isFunction() ? Shape.FUNCTION : Shape.RELATION;
      }
    }
    return shape;
  }

  @Override
  public Iterator<Term> iterator() {
    Deque<Members> path = new ArrayDeque<>();
    descend(path);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !path.isEmpty();
      }

      @Override
      public Term next() {
        Members tree = path.pop();
        tree.right().descend(path);
        return tree.pivot;
      }
    };
  }

  private void descend(Deque<Members> path) {
    for (Members tree = this; !tree.isEmpty(); tree = tree.left()) {
      path.push(tree);
    }
  }

  private Members left() {
    return left != null ? left : size < 2 ? EMPTY : interval(offset(-(size / 2)), offset(-1));
  }

  private Members right() {
    return right != null ? right : size < 3 ? EMPTY : interval(offset(1), offset((size - 1) / 2));
  }

  private BigInteger offset(long distance) {
    return ((Num) pivot).value().add(BigInteger.valueOf(distance));
  }

  private static Members node(Members left, Term pivot, Members right) {
    return new Members(pivot, left, right, left.size + right.size + 1);
  }

  private static Members join(Members left, Term pivot, Members right) {
    if (outweighs(right, left)) {
      return rotate(join(left, pivot, right.left()), right.pivot, right.right());
    }
    if (outweighs(left, right)) {
      return rotate(left.left(), left.pivot, join(left.right(), pivot, right));
    }
    return node(left, pivot, right);
  }

  private static boolean outweighs(Members heavy, Members light) {
    return heavy.size + 1 > 3 * (light.size + 1);
  }

  private static Members rotate(Members left, Term pivot, Members right) {
    if (outweighs(right, left)) {
      Members inner = right.left();
      return inner.size + 1 < 2 * (right.right().size + 1)
          ? node(node(left, pivot, inner), right.pivot, right.right())
          : node(
              node(left, pivot, inner.left()),
              inner.pivot,
              node(inner.right(), right.pivot, right.right()));
    }
    if (outweighs(left, right)) {
      Members inner = left.right();
      return inner.size + 1 < 2 * (left.left().size + 1)
          ? node(left.left(), left.pivot, node(inner, pivot, right))
          : node(
              node(left.left(), left.pivot, inner.left()),
              inner.pivot,
              node(inner.right(), pivot, right));
    }
    return node(left, pivot, right);
  }
}
