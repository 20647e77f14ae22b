package org.setlog.solver.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms with a positive denominator. It lives in two {@code long}s
 * whenever both parts are small enough for their products and sums of products not to overflow.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(0, 1, null);
  public static final Rational ONE = new Rational(1, 1, null);
  public static final Rational MINUS_ONE = new Rational(-1, 1, null);

  private static final long SMALL = Integer.MAX_VALUE;

  private record Large(BigInteger numerator, BigInteger denominator) {}

  private final long numerator;
  private final long denominator;
  private final @Nullable Large large;

  private Rational(long numerator, long denominator, @Nullable Large large) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.large = large;
  }

  public static Rational of(long value) {
    return coprime(value, 1);
  }

  public static Rational of(BigInteger value) {
    return coprime(value, BigInteger.ONE);
  }

  /** The quotient; the denominator must not be zero. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return coprime(numerator.divide(divisor), denominator.divide(divisor));
  }

  private static Rational coprime(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE) {
      return coprime(numerator.longValue(), denominator.longValue());
    }
    return new Rational(0, 0, new Large(numerator, denominator));
  }

  private static Rational coprime(long numerator, long denominator) {
    if (denominator == 1 && numerator >= -1 && numerator <= 1) {
      return numerator == 0 ? ZERO : numerator == 1 ? ONE : MINUS_ONE;
    }
    if (numerator >= -SMALL && numerator <= SMALL && denominator <= SMALL) {
      return new Rational(numerator, denominator, null);
    }
    return new Rational(
        0, 0, new Large(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)));
  }

  private static Rational reduced(long numerator, long denominator) {
    if (denominator == 1) {
      return coprime(numerator, 1);
    }
    long divisor = Math.abs(numerator);
    for (long rest = denominator; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return coprime(numerator / divisor, denominator / divisor);
  }

  public BigInteger numerator() {
    return large == null ? BigInteger.valueOf(numerator) : large.numerator;
  }

  public BigInteger denominator() {
    return large == null ? BigInteger.valueOf(denominator) : large.denominator;
  }

  public int signum() {
    return large == null ? Long.signum(numerator) : large.numerator.signum();
  }

  public boolean isInteger() {
    return large == null ? denominator == 1 : large.denominator.equals(BigInteger.ONE);
  }

  public Rational negate() {
    return large == null
        ? coprime(-numerator, denominator)
        : coprime(large.numerator.negate(), large.denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational add(Rational other) {
    if (large == null && other.large == null) {
      return reduced(
          numerator * other.denominator + other.numerator * denominator,
          denominator * other.denominator);
    }
    if (isInteger() && other.isInteger()) {
      return of(numerator().add(other.numerator()));
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    if (large == null && other.large == null) {
      return reduced(numerator * other.numerator, denominator * other.denominator);
    }
    return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  /** The quotient; the divisor must not be zero. */
  public Rational divide(Rational other) {
    if (large == null && other.large == null && other.numerator != 0) {
      return reduced(
          numerator * other.denominator * other.signum(), denominator * Math.abs(other.numerator));
    }
    return of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
  }

  public BigInteger floor() {
    if (large == null) {
      return BigInteger.valueOf(Math.floorDiv(numerator, denominator));
    }
    return large.numerator.subtract(large.numerator.mod(large.denominator)).divide(denominator());
  }

  public BigInteger ceiling() {
    return isInteger() ? numerator() : floor().add(BigInteger.ONE);
  }

  @Override
  public int compareTo(Rational other) {
    if (large == null && other.large == null) {
      return Long.compare(numerator * other.denominator, other.numerator * denominator);
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other
        && numerator == other.numerator
        && denominator == other.denominator
        && (large == null || large.equals(other.large));
  }

  @Override
  public int hashCode() {
    return large == null ? (int) (numerator * 31 + denominator) : large.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
