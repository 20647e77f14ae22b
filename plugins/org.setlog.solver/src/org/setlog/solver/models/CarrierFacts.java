package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/**
 * What the facts say outright about the carrier sets: bounds on their sizes, and constants that
 * differ from each other and so can be taken to be the first elements.
 */
final class CarrierFacts {
  private static final int SHORT_ENUMERATION = 32;

  private final Map<Sort, Integer> usedCounts = new HashMap<>();
  private final Map<Sort, Integer> leastSizes = new HashMap<>();
  private final Map<Sort, Integer> greatestSizes = new HashMap<>();
  private final Map<Sort, List<Term>> named = new HashMap<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final Map<Term, Term> numerals = new HashMap<>();
  private final Map<Term, Set<Term>> differences = new LinkedHashMap<>();
  private final List<List<Term>> covers = new ArrayList<>();

  private CarrierFacts() {}

  static CarrierFacts of(List<Term> facts) {
    CarrierFacts result = new CarrierFacts();
    for (Term fact : facts) {
      if (fact.is(Op.EQUAL) && fact.argument(0).is(Op.CONSTANT) && fact.argument(1).is(Op.NUMBER)) {
        result.numerals.put(fact.argument(0), fact.argument(1));
      }
    }
    facts.forEach(result::read);
    result.nameDifferentConstants();
    result.named.replaceAll((sort, constants) -> result.usedFirst(constants, facts));
    result.named.forEach(
        (sort, constants) -> {
          result.leastSizes.merge(sort, constants.size(), Math::max);
          for (int i = 0; i < constants.size(); i++) {
            result.positions.put(constants.get(i), i);
          }
        });
    return result;
  }

  /** Carrier sets of exactly these sizes. */
  static CarrierFacts exactly(Map<Sort, Integer> sizes) {
    CarrierFacts result = new CarrierFacts();
    result.leastSizes.putAll(sizes);
    result.greatestSizes.putAll(sizes);
    sizes.forEach(
        (sort, size) ->
            result.named.put(
                sort,
                IntStream.range(0, size)
                    .mapToObj(i -> new Value.Element(sort, i).toTerm())
                    .toList()));
    return result;
  }

  /** Most constants of a long enumeration occur nowhere else, and are as good as unnamed. */
  private List<Term> usedFirst(List<Term> constants, List<Term> facts) {
    if (constants.size() <= SHORT_ENUMERATION) {
      return constants;
    }
    Map<Term, Integer> uses = new HashMap<>();
    for (Term fact : facts) {
      Vocabulary.of(fact).constants().forEach(constant -> uses.merge(constant, 1, Integer::sum));
    }
    Predicate<Term> used = constant -> uses.get(constant) > 1;
    usedCounts.put(constants.get(0).sort(), (int) constants.stream().filter(used).count());
    return Stream.concat(constants.stream().filter(used), constants.stream().filter(used.negate()))
        .toList();
  }

  int leastSize(Sort carrier) {
    return leastSizes.getOrDefault(carrier, 1);
  }

  int greatestSize(Sort carrier) {
    return greatestSizes.getOrDefault(carrier, Integer.MAX_VALUE);
  }

  boolean hasKnownSize(Sort carrier) {
    return leastSize(carrier) >= greatestSize(carrier);
  }

  /** How many of the first elements are told apart by their names. */
  int namedCount(Sort carrier) {
    return usedCounts.getOrDefault(carrier, named.getOrDefault(carrier, List.of()).size());
  }

  @Nullable Integer positionOf(Term constant) {
    return Value.Element.isElement(constant)
        ? Integer.valueOf(Value.Element.from(constant).index())
        : positions.get(constant);
  }

  private void read(Term fact) {
    switch (fact.op()) {
      case PARTITION -> readPartition(fact);
      case DISTINCT -> name(fact.arguments());
      case LESS_EQUAL -> readOrder(fact.argument(0), fact.argument(1), 0);
      case LESS -> readOrder(fact.argument(0), fact.argument(1), 1);
      case EQUAL -> {
        readEquation(fact.argument(0), fact.argument(1));
        readEquation(fact.argument(1), fact.argument(0));
      }
      case NOT -> {
        Term denied = fact.argument(0);
        if (denied.is(Op.EQUAL) && isElement(denied.argument(0)) && isElement(denied.argument(1))) {
          for (int side = 0; side < 2; side++) {
            differences
                .computeIfAbsent(denied.argument(side), key -> new HashSet<>())
                .add(denied.argument(1 - side));
          }
        }
      }
      default -> {}
    }
  }

  private static boolean isElement(Term term) {
    return term.is(Op.CONSTANT) && term.sort().kind() == Sort.Kind.CARRIER;
  }

  private static boolean isCarrier(Term term) {
    return term.is(Op.UNIVERSE) && term.sort().element().kind() == Sort.Kind.CARRIER;
  }

  private void readPartition(Term partition) {
    List<Term> blocks = partition.arguments().subList(1, partition.arity());
    List<Term> listed = blocks.stream().filter(block -> block.is(Op.ENUMERATION)).toList();
    name(listed.stream().map(block -> block.argument(0)).toList());
    if (listed.size() == blocks.size() && isCarrier(partition.argument(0))) {
      int size = listed.stream().mapToInt(Term::arity).sum();
      greatestSizes.merge(partition.argument(0).sort().element(), size, Math::min);
    }
  }

  private void readEquation(Term left, Term right) {
    if (isCarrier(left) && right.is(Op.ENUMERATION)) {
      greatestSizes.merge(left.sort().element(), right.arity(), Math::min);
      covers.add(right.arguments());
    }
    readOrder(left, right, 0);
  }

  /** Reads {@code smaller + gap ≤ larger}. */
  private void readOrder(Term smaller, Term larger, int gap) {
    Term low = numerals.getOrDefault(smaller, smaller);
    Term high = numerals.getOrDefault(larger, larger);
    if (low.is(Op.NUMBER) && high.is(Op.CARD)) {
      Sort element = high.argument(0).sort().element();
      if (element.kind() == Sort.Kind.CARRIER) {
        leastSizes.merge(element, Math.max(1, clamp(low) + gap), Math::max);
      }
    } else if (high.is(Op.NUMBER) && low.is(Op.CARD) && isCarrier(low.argument(0))) {
      greatestSizes.merge(low.argument(0).sort().element(), clamp(high) - gap, Math::min);
    }
  }

  private static int clamp(Term number) {
    return number.value().max(BigInteger.ZERO).min(BigInteger.ONE.shiftLeft(30)).intValue();
  }

  private void nameDifferentConstants() {
    for (List<Term> cover : covers) {
      if (leastSize(cover.get(0).sort()) >= cover.size()) {
        name(cover);
      }
    }
    Map<Sort, List<Term>> cliques = new LinkedHashMap<>();
    differences.forEach(
        (constant, others) -> {
          List<Term> clique = cliques.computeIfAbsent(constant.sort(), key -> new ArrayList<>());
          if (others.containsAll(clique)) {
            clique.add(constant);
          }
        });
    cliques.values().forEach(this::name);
  }

  /** Keeps the longest list of different constants for each carrier. */
  private void name(List<Term> different) {
    List<Term> constants = different.stream().filter(CarrierFacts::isElement).distinct().toList();
    if (!constants.isEmpty() && constants.size() > namedCount(constants.get(0).sort())) {
      named.put(constants.get(0).sort(), constants);
    }
  }
}
