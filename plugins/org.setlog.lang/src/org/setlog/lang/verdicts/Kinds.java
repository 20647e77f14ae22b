package org.setlog.lang.verdicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the conjuncts around a formula tell about the kinds of its terms. */
final class Kinds {
  /** The origin of a fact that stands in the formula at hand. */
  static final int LOCAL = -1;

  private static final int DEEPEST = 4;

  private record Fact(Node formula, int origin) {}

  private final List<Fact> facts = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** The positions of two facts that give one term different kinds. */
  static Optional<BitSet> clash(List<Node> facts) {
    Map<Node, Integer> tested = new HashMap<>();
    for (int i = 0; i < facts.size(); i++) {
      Node fact = facts.get(i);
      if (fact.form().isKindTest() && !fact.is(Form.IS_RELATION)) {
        Integer earlier = tested.putIfAbsent(fact.part(0), i);
        if (earlier != null && !facts.get(earlier).is(fact.form())) {
          BitSet both = new BitSet();
          both.set(earlier);
          both.set(i);
          return Optional.of(both);
        }
      }
    }
    return Optional.empty();
  }

  /** The origins of the facts that gave some answer. */
  BitSet used() {
    return used;
  }

  int mark() {
    return facts.size();
  }

  void forget(int mark) {
    facts.subList(mark, facts.size()).clear();
  }

  void assume(Node formula, int origin) {
    for (Node fact : Formulas.conjuncts(formula)) {
      if (fact.form().isKindTest()
          || fact.is(Form.EQUAL)
          || fact.is(Form.MEMBER)
          || fact.is(Form.SUBSET)) {
        facts.add(new Fact(fact, origin));
      }
    }
  }

  /** Whether a term is sure to pass a kind test. */
  boolean passes(Form test, Node term) {
    return passes(test, term, DEEPEST);
  }

  private boolean passes(Form test, Node term, int depth) {
    Node claim = Formulas.make(test, term);
    if (claim.is(Form.AND) || claim.is(Form.OR)) {
      return claim.is(Form.AND)
          && claim.parts().stream().allMatch(p -> passes(p.form(), p.part(0), depth));
    }
    if (claim.form() != test || claim.part(0) != term) {
      return passes(claim.form(), claim.part(0), depth);
    }
    if (test == Form.IS_RELATION
        && (term.is(Form.INTERSECTION) && passes(test, term.part(1), depth)
            || (term.is(Form.INTERSECTION) || term.is(Form.DIFFERENCE))
                && passes(test, term.part(0), depth))) {
      return true;
    }
    for (Fact fact : facts) {
      if (fact.formula().equals(claim)
          || depth > 0 && follows(test, term, fact.formula(), depth - 1)) {
        if (fact.origin() != LOCAL) {
          used.set(fact.origin());
        }
        return true;
      }
    }
    return false;
  }

  private boolean follows(Form test, Node term, Node fact, int depth) {
    Node left = fact.part(0);
    Node right = fact.lastPart();
    return switch (fact.form()) {
      case IS_RELATION -> test == Form.IS_SET && left.equals(term);
      case EQUAL ->
          passesAs(test, term, left, right, depth) || passesAs(test, term, right, left, depth);
      case SUBSET -> test == Form.IS_RELATION && passesAs(test, term, left, right, depth);
      case MEMBER ->
          left.equals(term)
              && (test == Form.IS_PAIR && passes(Form.IS_RELATION, right, depth)
                  || test == Form.IS_INTEGER && right.is(Form.INTERVAL));
      default -> false;
    };
  }

  private boolean passesAs(Form test, Node term, Node side, Node other, int depth) {
    return (test == Form.IS_RELATION ? includes(side, term) : side.equals(term))
        && passes(test, other, depth);
  }

  private static boolean includes(Node whole, Node part) {
    return whole.equals(part)
        || whole.is(Form.UNION) && (includes(whole.part(0), part) || includes(whole.part(1), part));
  }
}
