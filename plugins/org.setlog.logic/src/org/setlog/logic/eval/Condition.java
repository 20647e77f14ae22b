package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A formula of linear integer arithmetic, without quantifiers and without negation. */
sealed interface Condition {
  Condition TRUE = new Junction(true, List.of());
  Condition FALSE = new Junction(false, List.of());

  Condition negated();

  /** Replaces every atom, and simplifies. */
  Condition map(Function<Atom, Condition> change);

  Stream<Atom> atoms();

  default boolean mentions(int variable) {
    return atoms().anyMatch(atom -> atom.form().coefficient(variable).signum() != 0);
  }

  static Condition of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static Condition and(Condition left, Condition right) {
    return join(true, List.of(left, right), part -> part);
  }

  static Condition or(Condition left, Condition right) {
    return join(false, List.of(left, right), part -> part);
  }

  /** The conjunction or disjunction over all items; it stops at a part that settles it. */
  static <T> Condition join(boolean all, Iterable<T> items, Function<T, Condition> ofItem) {
    Set<Condition> parts = new LinkedHashSet<>();
    for (T item : items) {
      Condition part = ofItem.apply(item);
      if (part instanceof Junction junction && junction.all() == all) {
        parts.addAll(junction.parts());
      } else if (part.equals(of(!all))) {
        return part;
      } else {
        parts.add(part);
      }
    }
    return parts.size() == 1 ? parts.iterator().next() : new Junction(all, List.copyOf(parts));
  }

  static Condition nonNegative(Linear form) {
    if (form.isConstant()) {
      return of(form.constant().signum() >= 0);
    }
    BigInteger common = commonFactor(form, BigInteger.ZERO);
    return new Atom(
        Kind.NON_NEGATIVE, form.map(part -> Arithmetic.floorDivide(part, common)), BigInteger.ZERO);
  }

  /** The form is a multiple of the modulus. Only zero is a multiple of zero. */
  static Condition multiple(Linear form, BigInteger modulus) {
    Linear reduced = modulus.signum() == 0 ? form : form.map(part -> part.remainder(modulus));
    if (reduced.isConstant()) {
      return of(reduced.constant().signum() == 0);
    }
    BigInteger common = commonFactor(reduced, modulus);
    return reduced.constant().mod(common).signum() != 0
        ? FALSE
        : new Atom(Kind.MULTIPLE, reduced.map(part -> part.divide(common)), modulus.divide(common));
  }

  private static BigInteger commonFactor(Linear form, BigInteger modulus) {
    return form.coefficients().values().stream().reduce(modulus, BigInteger::gcd);
  }

  /** What an atom says of its form. */
  enum Kind {
    NON_NEGATIVE,
    MULTIPLE,
    NO_MULTIPLE
  }

  /** A claim about a form that has variables. The modulus is 0 unless the claim is periodic. */
  record Atom(Kind kind, Linear form, BigInteger modulus) implements Condition {
    boolean isPeriodic() {
      return modulus.signum() != 0;
    }

    /** With {@code numerator ÷ denominator}, which must divide exactly, for the variable. */
    Condition substitute(int variable, Linear numerator, BigInteger denominator) {
      BigInteger factor = form.coefficient(variable);
      if (factor.signum() == 0) {
        return this;
      }
      Linear scaled = form.without(variable).times(denominator).plus(numerator.times(factor));
      return switch (kind) {
        case NON_NEGATIVE -> nonNegative(scaled);
        case MULTIPLE -> multiple(scaled, modulus.multiply(denominator));
        case NO_MULTIPLE -> multiple(scaled, modulus.multiply(denominator)).negated();
      };
    }

    @Override
    public Condition negated() {
      return switch (kind) {
        case NON_NEGATIVE -> new Atom(kind, form.negated().plus(-1), modulus);
        case MULTIPLE -> new Atom(Kind.NO_MULTIPLE, form, modulus);
        case NO_MULTIPLE -> new Atom(Kind.MULTIPLE, form, modulus);
      };
    }

    @Override
    public Condition map(Function<Atom, Condition> change) {
      return change.apply(this);
    }

    @Override
    public Stream<Atom> atoms() {
      return Stream.of(this);
    }
  }

  /** All of the parts hold, or else one of them. */
  record Junction(boolean all, List<Condition> parts) implements Condition {
    @Override
    public Condition negated() {
      return new Junction(!all, parts.stream().map(Condition::negated).toList());
    }

    @Override
    public Condition map(Function<Atom, Condition> change) {
      return join(all, parts, part -> part.map(change));
    }

    @Override
    public Stream<Atom> atoms() {
      return parts.stream().flatMap(Condition::atoms);
    }
  }
}
