package org.setlog.solver.equality;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.setlog.solver.sat.IntList;
import org.setlog.solver.sat.Literals;

/**
 * One tree of links for each class. The path between two nodes does not change while they stay
 * equal, so an equality can be explained long after it was found.
 */
final class ProofForest {
  private int mark;

  /** Hangs the tree of {@code from}, one end of the link, under the other end. */
  void add(Link link, Node from) {
    Node node = from;
    Link incoming = link;
    while (true) {
      Link outgoing = node.link;
      node.link = incoming;
      if (outgoing == null) {
        return;
      }
      node = outgoing.other(node);
      incoming = outgoing;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void remove(Link link) {
    (link.first().link == link ? link.first() : link.second()).link = null;
  }

  /** Adds the negations of the literals that make the nodes equal two by two. */
  void explain(IntList clause, Node... pairs) {
    Set<Link> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> open = new ArrayDeque<>();
    Collections.addAll(open, pairs);
    while (!open.isEmpty()) {
      Node first = open.removeFirst();
      Node second = open.removeFirst();
      Node meeting = commonAncestor(first, second);
      for (Node start : new Node[] {first, second}) {
        for (Node node = start; node != meeting; node = parent(node)) {
          Link link = Objects.requireNonNull(node.link);
          if (seen.add(link)) {
            if (link.literal() != Link.NO_LITERAL) {
              clause.add(Literals.not(link.literal()));
            }
            Collections.addAll(open, link.premises());
          }
        }
      }
    }
  }

  private Node commonAncestor(Node first, Node second) {
    mark++;
    Node node = first;
    for (node.mark = mark; node.link != null; node.mark = mark) {
      node = parent(node);
    }
    node = second;
    while (node.mark != mark) {
      node = parent(node);
    }
    return node;
  }

  private static Node parent(Node node) {
    return Objects.requireNonNull(node.link).other(node);
  }
}
