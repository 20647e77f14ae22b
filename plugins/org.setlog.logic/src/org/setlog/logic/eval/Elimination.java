package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setlog.logic.eval.Condition.Atom;
import org.setlog.logic.eval.Condition.Junction;
import org.setlog.logic.eval.Condition.Kind;

/**
 * Eliminates an existential integer variable by Cooper's method. Step down from a solution by the
 * period of the divisibility atoms: either that never fails, or some atom turns false, which puts a
 * solution just above that atom's critical point. So finitely many points need testing.
 */
final class Elimination {
  /** Blow-up ends this attempt only; the caller may have another way. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private TooLarge() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_STEPS = 300_000;
  private static final int COST_OF_A_STEP = 3;

  private final Budget budget;
  private long stepsLeft;

  Elimination(Budget budget) {
    this.budget = budget;
    // Half of the budget stays for the other way.
    this.stepsLeft = Math.min(MOST_STEPS, budget.left() / (2 * COST_OF_A_STEP));
  }

  void step() {
    budget.spend(COST_OF_A_STEP);
    if (--stepsLeft < 0) {
      throw new TooLarge();
    }
  }

  Condition exists(int variable, Condition condition) {
    if (!condition.mentions(variable)) {
      return condition;
    }
    if (!(condition instanceof Junction junction)) {
      return ofConjunction(variable, List.of(condition));
    }
    if (!junction.all()) {
      return Condition.join(false, junction.parts(), part -> exists(variable, part));
    }
    Map<Boolean, List<Condition>> parts =
        junction.parts().stream().collect(Collectors.partitioningBy(p -> p.mentions(variable)));
    List<Condition> bound = parts.getOrDefault(true, List.of());
    return Condition.and(
        Condition.join(true, parts.getOrDefault(false, List.of()), part -> part),
        bound.size() == 1 ? exists(variable, bound.get(0)) : ofConjunction(variable, bound));
  }

  private Condition ofConjunction(int variable, List<Condition> parts) {
    Condition whole = Condition.join(true, parts, part -> part);
    for (Condition part : parts) {
      if (part instanceof Atom atom && atom.kind() == Kind.MULTIPLE && !atom.isPeriodic()) {
        return above(atom, variable, whole, BigInteger.ONE);
      }
    }
    BigInteger period = period(variable, whole);
    List<Atom> critical =
        whole.atoms().filter(atom -> canFailBelow(atom, variable)).distinct().toList();
    Condition farBelow = whole.map(atom -> farBelow(atom, variable));
    Condition unbounded =
        Condition.join(
            false,
            upTo(farBelow.mentions(variable) ? period : BigInteger.ONE),
            point -> at(variable, Linear.of(point), BigInteger.ONE, farBelow));
    return unbounded.equals(Condition.TRUE)
        ? unbounded
        : Condition.or(
            unbounded,
            Condition.join(false, critical, atom -> above(atom, variable, whole, period)));
  }

  /** The least common multiple of the moduli of the atoms that mention the variable. */
  static BigInteger period(int variable, Condition condition) {
    return condition
        .atoms()
        .filter(atom -> atom.isPeriodic() && atom.mentions(variable))
        .map(Atom::modulus)
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
  }

  private static boolean canFailBelow(Atom atom, int variable) {
    int sign = atom.form().coefficient(variable).signum();
    return !atom.isPeriodic() && (atom.kind() == Kind.NON_NEGATIVE ? sign > 0 : sign != 0);
  }

  private static Condition farBelow(Atom atom, int variable) {
    int sign = atom.form().coefficient(variable).signum();
    if (sign == 0 || atom.isPeriodic()) {
      return atom;
    }
    return Condition.of(
        atom.kind() == Kind.NON_NEGATIVE ? sign < 0 : atom.kind() == Kind.NO_MULTIPLE);
  }

  /** The whole holds at a point where the atom does, but does not one period further down. */
  private Condition above(Atom atom, int variable, Condition whole, BigInteger period) {
    Linear form = atom.form();
    BigInteger factor = form.coefficient(variable).abs();
    Linear rest = form.without(variable);
    Linear root = form.coefficient(variable).signum() > 0 ? rest.negated() : rest;
    BigInteger stride = factor.multiply(period);
    Iterable<BigInteger> offsets =
        switch (atom.kind()) {
          case NON_NEGATIVE -> upTo(stride);
          case MULTIPLE -> List.of(BigInteger.ZERO);
          case NO_MULTIPLE -> List.of(stride);
        };
    return Condition.join(
        false, offsets, offset -> at(variable, root.plus(Linear.of(offset)), factor, whole));
  }

  /** The quotient is an integer, and the condition holds with it for the variable. */
  Condition at(int variable, Linear numerator, BigInteger denominator, Condition condition) {
    step();
    Condition exact = Condition.multiple(numerator, denominator);
    if (exact.equals(Condition.FALSE)) {
      return exact;
    }
    return Condition.and(
        exact,
        condition.map(
            atom -> {
              step();
              return atom.substitute(variable, numerator, denominator);
            }));
  }

  /** From 0, and below the limit. */
  static Iterable<BigInteger> upTo(BigInteger limit) {
    return () ->
        Stream.iterate(BigInteger.ZERO, n -> n.compareTo(limit) < 0, BigInteger.ONE::add)
            .iterator();
  }
}
