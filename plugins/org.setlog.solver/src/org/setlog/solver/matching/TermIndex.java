package org.setlog.solver.matching;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.equality.Node;
import org.setlog.solver.equality.Trail;

/** The relevant nodes, by operator and by sort, oldest first. */
public final class TermIndex {
  private final Trail trail;
  private final Map<Op, List<Node>> byOperator = new EnumMap<>(Op.class);
  private final Map<Sort, List<Node>> bySort = new HashMap<>();

  public TermIndex(Trail trail) {
    this.trail = trail;
  }

  void add(Node node) {
    trail.append(byOperator.computeIfAbsent(node.op(), op -> new ArrayList<>()), node);
    if (node.sort() != Sort.FORMULA) {
      trail.append(bySort.computeIfAbsent(node.sort(), sort -> new ArrayList<>()), node);
    }
  }

  public List<Node> withOperator(Op op) {
    return byOperator.getOrDefault(op, List.of());
  }

  public List<Node> ofSort(Sort sort) {
    return bySort.getOrDefault(sort, List.of());
  }
}
