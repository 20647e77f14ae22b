package org.setlog.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.solver.equality.Node;
import org.setlog.solver.matching.Workspace;
import org.setlog.solver.normal.Connectives;

/**
 * Congruence closure takes two sets for different until told otherwise. Where that keeps two
 * memberships or applications apart, this asks for a member in which the sets differ.
 */
final class Extensionality {
  private static final int COST = 3;

  /** By this limit it has looked at the terms of the hypotheses too. */
  static final int LAST_LIMIT = 2 * COST;

  private final Workspace workspace;
  private final TermLaws laws;

  Extensionality(Workspace workspace, TermLaws laws) {
    this.workspace = workspace;
    this.laws = laws;
  }

  /** Whether no question was raised, among the terms within the limit. */
  boolean check(int limit) {
    boolean settled = true;
    Map<List<Object>, List<Node>> alike = new HashMap<>();
    for (Op op : List.of(Op.MEMBER, Op.APPLY)) {
      for (Node node : workspace.index().withOperator(op)) {
        List<Object> key =
            new ArrayList<>(List.of(op, node.argument(1 - valuePosition(op)).root()));
        List<Node> sets = setsOf(node.argument(valuePosition(op)), key);
        if (!sets.isEmpty() && sets.stream().allMatch(set -> set.generation() + COST <= limit)) {
          List<Node> others = alike.computeIfAbsent(key, any -> new ArrayList<>());
          workspace.sat().spend(others.size());
          for (Node other : others) {
            settled &= other.root() == node.root() || areCompared(sets, other, limit);
          }
          others.add(node);
        }
      }
    }
    return settled;
  }

  private static int valuePosition(Op op) {
    return op == Op.MEMBER ? 0 : 1;
  }

  /** The sets in a tuple. Its other components go into the key. */
  private static List<Node> setsOf(Node tuple, List<Object> key) {
    List<Node> sets = new ArrayList<>();
    if (tuple.op() == Op.PAIR) {
      sets.addAll(setsOf(tuple.argument(0), key));
      sets.addAll(setsOf(tuple.argument(1), key));
    } else if (tuple.sort().isSet()) {
      sets.add(tuple);
    } else {
      key.add(tuple.root());
    }
    return sets;
  }

  private boolean areCompared(List<Node> sets, Node other, int generation) {
    List<Node> others = setsOf(other.argument(valuePosition(other.op())), new ArrayList<>());
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i).root() != others.get(i).root()) {
        Term equation = Term.of(Op.EQUAL, sets.get(i).term(), others.get(i).term());
        Node known = workspace.graph().find(equation, new Node[] {sets.get(i), others.get(i)});
        if (known == null || known.value() == null) {
          laws.split(Connectives.not(equation), generation);
          return false;
        }
        return true;
      }
    }
    return true;
  }
}
