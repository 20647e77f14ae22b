package org.setlog.logic;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The type of a term. Sorts are interned, so {@code ==} compares them. No sort is empty. */
public final class Sort {
  /** The shapes of a sort. */
  public enum Kind {
    FORMULA,
    INTEGER,
    BOOLEAN,
    /** A given set, which may be finite or infinite. */
    CARRIER,
    PAIR,
    SET
  }

  /** The sort of formulas. No value and no variable has it. */
  public static final Sort FORMULA = new Sort(Kind.FORMULA, "formula", null, null);

  public static final Sort INTEGER = new Sort(Kind.INTEGER, "ℤ", null, null);
  public static final Sort BOOLEAN = new Sort(Kind.BOOLEAN, "BOOL", null, null);

  private static final Map<String, Sort> CARRIERS = new ConcurrentHashMap<>();

  private final Kind kind;
  private final String name;
  private final @Nullable Sort left;
  private final @Nullable Sort right;
  private final Map<Sort, Sort> pairs = new ConcurrentHashMap<>();
  private volatile @Nullable Sort set;

  private Sort(Kind kind, String name, @Nullable Sort left, @Nullable Sort right) {
    this.kind = kind;
    this.name = name;
    this.left = left;
    this.right = right;
  }

  public static Sort carrier(String name) {
    return CARRIERS.computeIfAbsent(name, key -> new Sort(Kind.CARRIER, key, null, null));
  }

  public static Sort pair(Sort first, Sort second) {
    Sort known = first.pairs.get(second);
    if (known != null) {
      return known;
    }
    String secondName = second.isPair() ? "(" + second + ")" : second.name;
    return first.pairs.computeIfAbsent(
        second, key -> new Sort(Kind.PAIR, first + "×" + secondName, first, second));
  }

  public static Sort set(Sort element) {
    Sort known = element.set;
    return known != null ? known : element.createSet();
  }

  public static Sort relation(Sort source, Sort target) {
    return set(pair(source, target));
  }

  private synchronized Sort createSet() {
    Sort known = set;
    if (known == null) {
      known = new Sort(Kind.SET, "ℙ(" + name + ")", this, null);
      set = known;
    }
    return known;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isSet() {
    return kind == Kind.SET;
  }

  public boolean isPair() {
    return kind == Kind.PAIR;
  }

  public boolean isRelation() {
    return isSet() && element().isPair();
  }

  /** The sort of a set's members. */
  public Sort element() {
    return part(Kind.SET, left);
  }

  /** The sort of a pair's first component. */
  public Sort first() {
    return part(Kind.PAIR, left);
  }

  /** The sort of a pair's second component. */
  public Sort second() {
    return part(Kind.PAIR, right);
  }

  /** The sort of a relation's arguments. */
  public Sort source() {
    return element().first();
  }

  /** The sort of a relation's images. */
  public Sort target() {
    return element().second();
  }

  private Sort part(Kind expected, @Nullable Sort part) {
    if (kind != expected) {
      throw new IllegalArgumentException(name + " is no " + expected + " sort");
    }
    return Objects.requireNonNull(part);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The same in every run, so that nothing ordered by it depends on the order of the work. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** The sort in Event-B notation; for a carrier, its name. */
  @Override
  public String toString() {
    return name;
  }
}
