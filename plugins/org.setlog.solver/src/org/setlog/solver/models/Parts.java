package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/** Groups facts so that no two groups share an unknown, and each can be satisfied on its own. */
final class Parts {
  private final int[] leaders;

  private Parts(int count) {
    leaders = IntStream.range(0, count).toArray();
  }

  /** The groups keep the order of their facts; the group of the last fact comes first. */
  static List<List<Term>> of(List<Term> facts, CarrierFacts carrierFacts, Budget budget) {
    Parts parts = new Parts(facts.size());
    Map<Object, Integer> firstUses = new HashMap<>();
    for (int i = 0; i < facts.size(); i++) {
      Vocabulary vocabulary = Vocabulary.of(facts.get(i));
      budget.spend(1 + facts.get(i).size() / 16);
      List<Object> unknowns = new ArrayList<>();
      for (Term constant : vocabulary.constants()) {
        if (carrierFacts.positionOf(constant) == null) {
          unknowns.add(constant);
        }
      }
      for (Sort carrier : vocabulary.carriers()) {
        if (!carrierFacts.hasKnownSize(carrier)) {
          unknowns.add(carrier);
        }
      }
      if (unknowns.isEmpty()) {
        unknowns.add(Term.TRUE);
      }
      for (Object unknown : unknowns) {
        Integer first = firstUses.putIfAbsent(unknown, i);
        if (first != null) {
          parts.leaders[parts.leader(first)] = i;
        }
      }
    }
    Map<Integer, List<Term>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < facts.size(); i++) {
      groups.computeIfAbsent(parts.leader(i), key -> new ArrayList<>()).add(facts.get(i));
    }
    return List.copyOf(groups.values());
  }

  private int leader(int fact) {
    int current = fact;
    while (leaders[current] != current) {
      leaders[current] = leaders[leaders[current]];
      current = leaders[current];
    }
    return current;
  }
}
