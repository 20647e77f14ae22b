package org.setlog.lang.verdicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Decides a conjunction case by case. Each case may have types where the whole has none. */
final class Cases {
  private static final int MOST_MEMBERS = 16;

  private Cases() {}

  /** Splits on the first fact that lists alternatives, if there is one. */
  static Optional<Finding> split(List<Node> facts, Function<List<Node>, Finding> decider) {
    for (int position = 0; position < facts.size(); position++) {
      List<Node> alternatives = alternatives(facts.get(position));
      if (!alternatives.isEmpty()) {
        return Optional.of(decide(facts, position, alternatives, decider));
      }
    }
    return Optional.empty();
  }

  private static List<Node> alternatives(Node fact) {
    if (fact.is(Form.MEMBER)
        && fact.part(1).is(Form.ENUMERATION)
        && fact.part(1).parts().size() <= MOST_MEMBERS) {
      return fact.part(1).parts().stream()
          .map(member -> Formulas.equal(fact.part(0), member))
          .toList();
    }
    return fact.is(Form.OR) ? fact.parts() : List.of();
  }

  private static Finding decide(
      List<Node> facts,
      int position,
      List<Node> alternatives,
      Function<List<Node>, Finding> decider) {
    BitSet needed = new BitSet();
    Finding whole = new Finding.Contradiction(needed);
    for (Node alternative : alternatives) {
      List<Node> narrowed = new ArrayList<>(facts);
      narrowed.set(position, alternative);
      Finding finding = decider.apply(narrowed);
      if (finding instanceof Finding.Contradiction contradiction) {
        needed.or(contradiction.needed());
      } else if (finding instanceof Finding.Solution) {
        return finding;
      } else {
        whole = finding;
      }
    }
    return whole;
  }
}
