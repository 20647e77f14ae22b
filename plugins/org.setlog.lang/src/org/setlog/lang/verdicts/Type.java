package org.setlog.lang.verdicts;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class of terms that may be compared with each other, found by unification. */
final class Type {
  static final String SET = "set";
  static final String INTEGER = "int";
  static final String PAIR = "[]/2";

  /** {@link #SET}, {@link #INTEGER} or a constructor's name and arity; null while it is open. */
  private final @Nullable String shape;

  private final List<Type> parts;
  private @Nullable Type same;

  Type() {
    this(null, List.of());
  }

  Type(@Nullable String shape, List<Type> parts) {
    this.shape = shape;
    this.parts = parts;
  }

  static Type setOf(Type member) {
    return new Type(SET, List.of(member));
  }

  /** The representative of the class. */
  Type root() {
    Type root = this;
    while (root.same != null) {
      root = root.same;
    }
    return root;
  }

  boolean isOpen() {
    return root().shape == null;
  }

  boolean is(String other) {
    return other.equals(root().shape);
  }

  /** The name of a constructor. */
  String functor() {
    String whole = Objects.requireNonNull(root().shape);
    return whole.substring(0, whole.lastIndexOf('/'));
  }

  List<Type> parts() {
    return root().parts.stream().map(Type::root).toList();
  }

  Type member() {
    return root().parts.get(0).root();
  }

  /** Merges two classes if their shapes agree. Each link made goes on the trail, even if not. */
  boolean unify(Type other, List<Type> trail) {
    Type left = root();
    Type right = other.root();
    if (left == right) {
      return true;
    }
    if (left.shape != null && right.shape == null) {
      return right.unify(left, trail);
    }
    if (right.holds(left)
        || left.holds(right)
        || left.shape != null && !left.shape.equals(right.shape)) {
      return false;
    }
    for (int i = 0; i < left.parts.size(); i++) {
      if (!left.parts.get(i).unify(right.parts.get(i), trail)) {
        return false;
      }
    }
    left.same = right;
    trail.add(left);
    return true;
  }

  /** Takes back the link that put this type on a trail. */
  void separate() {
    same = null;
  }

  private boolean holds(Type inner) {
    for (Type part : root().parts) {
      if (part.root() == inner || part.holds(inner)) {
        return true;
      }
    }
    return false;
  }
}
