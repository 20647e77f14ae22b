package org.setlog.logic.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/** Small random values, among them many empty sets, whole sets and functions. */
public record RandomValues(Random random, Map<Sort, Integer> carrierSizes, boolean symbolic) {
  public Value of(Sort sort) {
    return switch (sort.kind()) {
      case INTEGER ->
          Value.of(random.nextInt(3) > 0 ? random.nextInt(-1, 4) : random.nextInt(-5, 8));
      case BOOLEAN -> Value.of(random.nextBoolean());
      case CARRIER ->
          new Value.Element(sort, random.nextInt(Objects.requireNonNull(carrierSizes.get(sort))));
      case PAIR -> new Value.Pair(of(sort.first()), of(sort.second()));
      default ->
          symbolic && sort.toString().contains("ℤ") && random.nextInt(3) > 0
              ? new SymbolicSet(description(sort))
              : listed(sort.element());
    };
  }

  private Value listed(Sort element) {
    int draws = random.nextInt(4) == 0 ? random.nextInt(9) : random.nextInt(4);
    List<Value> members = Stream.generate(() -> of(element)).limit(draws).toList();
    if (element.isPair() && random.nextInt(3) > 0) {
      members = onePer(members, Extent::first);
      members = random.nextBoolean() ? members : onePer(members, Extent::second);
    }
    return Value.setOf(element, members);
  }

  private static List<Value> onePer(List<Value> pairs, UnaryOperator<Value> key) {
    Map<Value, Value> kept = new LinkedHashMap<>();
    pairs.forEach(pair -> kept.put(key.apply(pair), pair));
    return List.copyOf(kept.values());
  }

  /** A set that is likely to be infinite, perhaps changed at a few points. */
  private Term description(Sort sort) {
    Term base = endless(sort);
    Term points = listed(sort.element()).toTerm();
    return switch (random.nextInt(5)) {
      case 0 -> Term.of(sort.isRelation() ? Op.OVERRIDE : Op.UNION, base, points);
      case 1 -> Term.of(Op.DIFFERENCE, base, points);
      default -> base;
    };
  }

  private Term endless(Sort sort) {
    Sort element = sort.element();
    if (random.nextInt(5) == 0) {
      return Term.nullary(Op.UNIVERSE, sort);
    }
    if (element.isSet()) {
      return Term.of(Op.POWERSET, of(element).toTerm());
    }
    if (element == Sort.INTEGER) {
      return random.nextBoolean() ? Term.nullary(Op.NATURALS, sort) : family(linear());
    }
    if (sort.source() == Sort.INTEGER && sort.target() == Sort.INTEGER && random.nextInt(3) > 0) {
      return family(Term.of(Op.PAIR, Term.bound(0, Sort.INTEGER), linear()));
    }
    Term images =
        random.nextInt(3) > 0
            ? Term.of(Op.ENUMERATION, of(sort.target()).toTerm())
            : of(Sort.set(sort.target())).toTerm();
    return Term.of(Op.PRODUCT, of(Sort.set(sort.source())).toTerm(), images);
  }

  /** The member's values as the innermost variable runs through ℕ or ℤ. */
  private Term family(Term member) {
    Term natural = Term.of(Op.LESS_EQUAL, Term.ZERO, Term.bound(0, Sort.INTEGER));
    Term guard = random.nextBoolean() ? natural : Term.TRUE;
    return Term.binder(Op.COMPREHENSION, List.of(Sort.INTEGER), guard, member);
  }

  private Term linear() {
    Term factor = Term.number(List.of(1, 1, 2, -1).get(random.nextInt(4)));
    return Term.of(
        Op.ADD,
        Term.of(Op.MULTIPLY, factor, Term.bound(0, Sort.INTEGER)),
        Term.number(random.nextInt(-1, 2)));
  }
}
