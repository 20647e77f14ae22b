package org.setlog.logic.random;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setlog.logic.Sort;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Value;

/** A set for {@link BruteForce}: a membership test, and a list if the set is small. */
record Extent(Predicate<Value> test, Supplier<List<Value>> lister) {
  static final int LIMIT = 600;

  static Extent of(Collection<Value> members) {
    Set<Value> distinct = new LinkedHashSet<>(members);
    return new Extent(distinct::contains, () -> List.copyOf(distinct));
  }

  static Extent of(Stream<Value> members) {
    return of(members.toList());
  }

  static Extent endless(Predicate<Value> test) {
    return new Extent(
        test,
        () -> {
          throw new BruteForce.OutOfReach();
        });
  }

  boolean has(Value value) {
    return test.test(value);
  }

  List<Value> list() {
    return lister.get();
  }

  Extent where(Predicate<Value> condition) {
    return new Extent(test.and(condition), () -> list().stream().filter(condition).toList());
  }

  Extent map(UnaryOperator<Value> change) {
    return of(list().stream().map(change));
  }

  Extent union(Extent other) {
    return new Extent(
        test.or(other.test),
        () -> Stream.concat(list().stream(), other.list().stream()).distinct().toList());
  }

  Extent times(Extent other) {
    return new Extent(
        pair -> has(first(pair)) && other.has(second(pair)),
        () -> {
          List<Value> seconds = other.list();
          requireSmall((long) list().size() * seconds.size());
          return list().stream().flatMap(a -> seconds.stream().map(b -> pair(a, b))).toList();
        });
  }

  Extent subsets(Sort element) {
    return new Extent(
        set -> ((FiniteSet) set).members().stream().allMatch(test),
        () -> {
          List<Value> members = list();
          requireSmall(1L << Math.min(members.size(), 20));
          return IntStream.range(0, 1 << members.size())
              .<Value>mapToObj(
                  mask ->
                      FiniteSet.of(
                          element,
                          IntStream.range(0, members.size())
                              .filter(bit -> (mask >> bit & 1) == 1)
                              .mapToObj(members::get)
                              .toList()))
              .toList();
        });
  }

  static void requireSmall(long size) {
    if (size > LIMIT) {
      throw new BruteForce.OutOfReach();
    }
  }

  static Value pair(Value first, Value second) {
    return new Value.Pair(first, second);
  }

  static Value first(Value pair) {
    return ((Value.Pair) pair).first();
  }

  static Value second(Value pair) {
    return ((Value.Pair) pair).second();
  }

  static BigInteger number(Value value) {
    return ((Value.Int) value).value();
  }
}
