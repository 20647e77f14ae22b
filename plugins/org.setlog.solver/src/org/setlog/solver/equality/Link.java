package org.setlog.solver.equality;

/**
 * An edge of the proof forest: the two nodes are equal if the literal is true and the premises are
 * equal two by two.
 *
 * @param literal a true literal, or {@link #NO_LITERAL}
 */
record Link(Node first, Node second, int literal, Node[] premises) {
  static final int NO_LITERAL = -1;
  static final Node[] NO_PREMISES = {};

  Node other(Node end) {
    return end == first ? second : first;
  }
}
