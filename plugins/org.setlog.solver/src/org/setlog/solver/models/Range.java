package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of an integer before any search; a missing end is unbounded. */
record Range(@Nullable BigInteger least, @Nullable BigInteger greatest) {
  static final Range ALL = new Range(null, null);

  static Range of(long least, long greatest) {
    return new Range(BigInteger.valueOf(least), BigInteger.valueOf(greatest));
  }

  Range plus(Range other) {
    return new Range(
        both(least, other.least, BigInteger::add), both(greatest, other.greatest, BigInteger::add));
  }

  Range times(BigInteger factor) {
    BigInteger low = both(least, factor, BigInteger::multiply);
    BigInteger high = both(greatest, factor, BigInteger::multiply);
    return factor.signum() < 0 ? new Range(high, low) : new Range(low, high);
  }

  Range join(Range other) {
    return new Range(
        both(least, other.least, BigInteger::min), both(greatest, other.greatest, BigInteger::max));
  }

  Range meet(Range other) {
    return new Range(
        either(least, other.least, BigInteger::max),
        either(greatest, other.greatest, BigInteger::min));
  }

  /** How many integers it holds, up to {@link Integer#MAX_VALUE}. */
  int count() {
    if (least == null || greatest == null) {
      return Integer.MAX_VALUE;
    }
    BigInteger count = greatest.subtract(least).add(BigInteger.ONE).max(BigInteger.ZERO);
    return count.bitLength() < Integer.SIZE ? count.intValue() : Integer.MAX_VALUE;
  }

  /** The integers of a range that has few. */
  List<Linear> members() {
    return IntStream.range(0, count())
        .mapToObj(i -> Linear.of(BigInteger.valueOf(i).add(Objects.requireNonNull(least))))
        .toList();
  }

  private static @Nullable BigInteger both(
      @Nullable BigInteger left, @Nullable BigInteger right, BinaryOperator<BigInteger> combine) {
    return left == null || right == null ? null : combine.apply(left, right);
  }

  private static @Nullable BigInteger either(
      @Nullable BigInteger left, @Nullable BigInteger right, BinaryOperator<BigInteger> combine) {
    return left == null ? right : right == null ? left : combine.apply(left, right);
  }
}
