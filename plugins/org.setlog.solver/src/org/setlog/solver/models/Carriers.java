package org.setlog.solver.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Symbol.Couple;

/** The elements of the carrier sets. Those that exist come first, so one scope covers all below. */
final class Carriers {
  private static final int MOST_ELEMENTS = 70_000;
  private static final int FEW_ELEMENTS = 16;

  private final Encoding encoding;
  private final CarrierFacts facts;
  private final Map<Sort, Listed> universes = new HashMap<>();
  private final Map<Sort, Integer> constantCounts = new HashMap<>();

  Carriers(Encoding encoding, CarrierFacts facts) {
    this.encoding = encoding;
    this.facts = facts;
  }

  /** All elements of a carrier set or of BOOL. */
  Listed universe(Sort sort) {
    Listed known = universes.get(sort);
    if (known == null) {
      known = create(sort);
      universes.put(sort, known);
    }
    return known;
  }

  private Listed create(Sort sort) {
    int least = sort == Sort.BOOLEAN ? 2 : facts.leastSize(sort);
    if (least > MOST_ELEMENTS) {
      throw new TooLarge();
    }
    int size = least;
    if (sort != Sort.BOOLEAN && !facts.hasKnownSize(sort)) {
      size = Math.min(least + encoding.scope.size() - 1, facts.greatestSize(sort));
    }
    Listed.Builder universe = encoding.newSet(Sort.set(sort));
    int exists = Circuit.TRUE;
    for (int i = 0; i < Math.max(least, size); i++) {
      if (i >= least) {
        exists = below(exists);
        encoding.shapes.noteOptional(exists);
      }
      universe.add(exists, Choice.element(sort, i));
    }
    return universe.build();
  }

  private int below(int signal) {
    int next = encoding.circuit.input();
    encoding.solver.require(encoding.circuit.implies(next, signal));
    return next;
  }

  /**
   * Whether the value has an element of a large carrier set that lies beyond the scope. Unknowns
   * never take such elements, and unknown sets and functions treat all of them alike.
   */
  boolean isRemote(Symbol value) {
    if (value instanceof Couple pair) {
      return isRemote(pair.first()) || isRemote(pair.second());
    }
    return value instanceof Choice choice && choice.start() >= nearCount(choice.sort());
  }

  private int nearCount(Sort sort) {
    int unnamed = facts.leastSize(sort) - facts.namedCount(sort);
    return unnamed <= FEW_ELEMENTS || unnamed <= 4 * encoding.scope.size()
        ? Integer.MAX_VALUE
        : facts.namedCount(sort) + encoding.scope.size();
  }

  /** Any element within the scope. */
  Choice fresh(Sort sort) {
    return amongFirst(sort, Integer.MAX_VALUE);
  }

  /** Unnamed elements are interchangeable, so each constant needs only one more candidate. */
  Choice freshConstant(Sort sort) {
    return amongFirst(sort, facts.namedCount(sort) + constantCounts.merge(sort, 1, Integer::sum));
  }

  private Choice amongFirst(Sort sort, int count) {
    List<Listed.Entry> elements = universe(sort).entries();
    int[] options = new int[Math.min(Math.min(count, nearCount(sort)), elements.size())];
    int reached = Circuit.TRUE;
    for (int i = 0; i < options.length; i++) {
      encoding.solver.require(encoding.circuit.implies(reached, elements.get(i).guard()));
      int passed = i + 1 < options.length ? below(reached) : Circuit.FALSE;
      options[i] = encoding.circuit.and(reached, Circuit.not(passed));
      reached = passed;
    }
    return Choice.among(sort, options);
  }
}
