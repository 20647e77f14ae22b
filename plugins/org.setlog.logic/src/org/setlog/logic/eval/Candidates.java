package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.values.Value;

/**
 * Values among which a variable must lie: a list, or bounds on an integer. With neither, nothing is
 * known. A list may hold values that turn out not to fit.
 */
record Candidates(
    @Nullable List<Value> listed, @Nullable BigInteger low, @Nullable BigInteger high) {
  static final Candidates ANY = new Candidates(null, null, null);
  static final Candidates NONE = of(List.of());

  static Candidates of(List<Value> values) {
    return new Candidates(values, null, null);
  }

  static Candidates between(@Nullable BigInteger low, @Nullable BigInteger high) {
    return low != null && high != null && low.compareTo(high) > 0
        ? NONE
        : new Candidates(null, low, high);
  }

  /** How many there are; {@link Integer#MAX_VALUE} stands for any larger number too. */
  int count() {
    if (listed != null) {
      return listed.size();
    }
    return low == null || high == null
        ? Integer.MAX_VALUE
        : Arithmetic.span(low, high).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  boolean canBeListed() {
    return listed != null || count() <= Listing.LIMIT;
  }

  List<Value> values() {
    if (listed != null) {
      return listed;
    }
    if (low == null || high == null) {
      throw Undecided.INSTANCE;
    }
    return SetAlgebra.interval(low, high);
  }

  Candidates and(Candidates other) {
    if (listed != null || other.listed != null) {
      return count() <= other.count() ? this : other;
    }
    return between(
        tighter(low, other.low, BigInteger::max), tighter(high, other.high, BigInteger::min));
  }

  private static @Nullable BigInteger tighter(
      @Nullable BigInteger one,
      @Nullable BigInteger other,
      BiFunction<BigInteger, BigInteger, BigInteger> choice) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return choice.apply(one, other);
  }

  /** Candidates that cover every case. The cases after a hopeless one are not looked at. */
  static <T> Candidates union(List<T> cases, Function<T, Candidates> ofCase) {
    Set<Value> values = new LinkedHashSet<>();
    Candidates hull = null;
    for (T each : cases) {
      Candidates found = ofCase.apply(each);
      if (found.listed != null) {
        values.addAll(found.listed);
      } else {
        hull = hull == null ? found : hull.widened(found.low, found.high);
        if (hull.equals(ANY)) {
          return ANY;
        }
      }
    }
    if (hull == null) {
      return of(List.copyOf(values));
    }
    for (Value value : values) {
      BigInteger number = ((Value.Int) value).value();
      hull = hull.widened(number, number);
    }
    return hull;
  }

  private Candidates widened(@Nullable BigInteger from, @Nullable BigInteger to) {
    return between(
        low == null || from == null ? null : low.min(from),
        high == null || to == null ? null : high.max(to));
  }
}
