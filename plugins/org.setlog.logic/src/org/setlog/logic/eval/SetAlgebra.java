package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setlog.logic.Op;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Value;

/** The operators on explicit sets. A result may repeat members; one too large is undecided. */
final class SetAlgebra {
  private SetAlgebra() {}

  static Value first(Value pair) {
    return ((Value.Pair) pair).first();
  }

  static Value second(Value pair) {
    return ((Value.Pair) pair).second();
  }

  private static Value pair(Value first, Value second) {
    return new Value.Pair(first, second);
  }

  static int withinLimit(long size) {
    if (size > Listing.LIMIT) {
      throw Undecided.INSTANCE;
    }
    return (int) size;
  }

  static List<Value> interval(BigInteger low, BigInteger high) {
    BigInteger size = Arithmetic.span(low, high);
    return IntStream.range(0, withinLimit(size.bitLength() < 32 ? size.intValue() : Long.MAX_VALUE))
        .<Value>mapToObj(offset -> Value.of(low.add(BigInteger.valueOf(offset))))
        .toList();
  }

  static List<Value> diagonal(List<Value> members) {
    return members.stream().map(member -> pair(member, member)).toList();
  }

  static List<Value> product(List<Value> left, List<Value> right) {
    List<Value> pairs = new ArrayList<>(withinLimit((long) left.size() * right.size()));
    for (Value first : left) {
      for (Value second : right) {
        pairs.add(pair(first, second));
      }
    }
    return pairs;
  }

  static List<Value> unary(Op op, FiniteSet set) {
    Stream<Value> members = set.members().stream();
    return switch (op) {
      case POWERSET -> subsets(set, 0);
      case POWERSET1 -> subsets(set, 1);
      case UNION_OF -> members.flatMap(member -> ((FiniteSet) member).members().stream()).toList();
      case INTERSECTION_OF -> common(set.members());
      case DOMAIN -> members.map(SetAlgebra::first).toList();
      case RANGE -> members.map(SetAlgebra::second).toList();
      case CONVERSE -> members.map(member -> pair(second(member), first(member))).toList();
      default -> throw new IllegalArgumentException(op + " builds no set from one set");
    };
  }

  private static List<Value> subsets(FiniteSet set, int firstMask) {
    int count = withinLimit(1L << Math.min(set.size(), Integer.SIZE));
    List<Value> subsets = new ArrayList<>(count);
    for (int mask = firstMask; mask < count; mask++) {
      List<Value> chosen = new ArrayList<>();
      for (int bit = 0; bit < set.size(); bit++) {
        if ((mask >> bit & 1) != 0) {
          chosen.add(set.members().get(bit));
        }
      }
      subsets.add(FiniteSet.of(set.sort().element(), chosen));
    }
    return subsets;
  }

  private static List<Value> common(List<Value> family) {
    if (family.isEmpty()) {
      throw Undecided.INSTANCE;
    }
    FiniteSet smallest = (FiniteSet) family.get(0);
    return smallest.members().stream()
        .filter(member -> family.stream().allMatch(set -> ((FiniteSet) set).contains(member)))
        .toList();
  }

  static List<Value> binary(Op op, FiniteSet left, FiniteSet right) {
    return switch (op) {
      case UNION -> Stream.concat(left.members().stream(), right.members().stream()).toList();
      case PRODUCT -> product(left.members(), right.members());
      case OVERRIDE ->
          Stream.concat(
                  left.members().stream().filter(p -> right.imagesOf(first(p)).isEmpty()),
                  right.members().stream())
              .toList();
      case COMPOSE, DIRECT_PRODUCT -> join(op, left, right);
      case PARALLEL_PRODUCT ->
          product(left.members(), right.members()).stream().map(SetAlgebra::transposed).toList();
      default -> throw new IllegalArgumentException(op + " builds no set from two sets");
    };
  }

  private static List<Value> join(Op op, FiniteSet left, FiniteSet right) {
    List<Value> joined = new ArrayList<>();
    for (Value maplet : left.members()) {
      for (Value image : right.imagesOf(op == Op.COMPOSE ? second(maplet) : first(maplet))) {
        joined.add(pair(first(maplet), op == Op.COMPOSE ? image : pair(second(maplet), image)));
      }
      withinLimit(joined.size() - left.size());
    }
    return joined;
  }

  /** From (a ↦ b) ↦ (c ↦ d) to (a ↦ c) ↦ (b ↦ d). */
  private static Value transposed(Value pairs) {
    Value left = first(pairs);
    Value right = second(pairs);
    return pair(pair(first(left), first(right)), pair(second(left), second(right)));
  }
}
