package org.setlog.lang.verdicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a value that the facts put within itself. Types cannot describe such a goal. */
final class Nesting {
  /** A term whose depth is less than that of another, or if not strict at most that. */
  private record Step(Node inner, boolean strict, int fact) {}

  private final Map<Node, List<Step>> steps = new LinkedHashMap<>();

  private Nesting() {}

  /** The positions of facts that form such a cycle. */
  static Optional<BitSet> cycle(List<Node> facts) {
    Nesting nesting = new Nesting();
    for (int i = 0; i < facts.size(); i++) {
      Node fact = facts.get(i);
      if (fact.is(Form.MEMBER) || fact.is(Form.SUBSET) || fact.is(Form.EQUAL)) {
        nesting.add(fact.part(1), fact.part(0), fact.is(Form.MEMBER), i);
      }
      if (fact.is(Form.EQUAL)) {
        nesting.add(fact.part(0), fact.part(1), false, i);
      }
    }
    for (Node start : nesting.steps.keySet()) {
      BitSet path = new BitSet();
      if (nesting.returns(start, start, false, new HashSet<>(), path)) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  private void add(Node outer, Node inner, boolean strict, int fact) {
    steps.computeIfAbsent(outer, key -> new ArrayList<>()).add(new Step(inner, strict, fact));
    if (inner.is(Form.TUPLE) || inner.is(Form.ENUMERATION) || inner.is(Form.UNION)) {
      inner.parts().forEach(part -> add(inner, part, !inner.is(Form.UNION), fact));
    }
  }

  private boolean returns(Node start, Node here, boolean strict, Set<Step> seen, BitSet path) {
    for (Step step : steps.getOrDefault(here, List.of())) {
      Step next = new Step(step.inner(), strict || step.strict(), 0);
      if (next.strict() && next.inner().equals(start)
          || seen.add(next) && returns(start, next.inner(), next.strict(), seen, path)) {
        path.set(step.fact());
        return true;
      }
    }
    return false;
  }
}
