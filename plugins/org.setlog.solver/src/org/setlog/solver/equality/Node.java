package org.setlog.solver.equality;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/**
 * A closed term or atom. It is <em>present</em> while congruence closure tracks it, and
 * <em>relevant</em> while the search relies on it; only relevant nodes cause instances.
 */
public final class Node {
  /** Says that a class holds a member of a group of distinct terms. */
  record Tag(int literal, Node member) {}

  final Node[] arguments;
  final int id;
  boolean present;
  boolean relevant;
  Node root = this;
  Node next = this;

  // These five describe the whole class, and are read at its root.
  int size = 1;
  int generation;
  @Nullable Node value;
  List<Tag> tags = List.of();
  final List<Node> parents = new ArrayList<>();

  /** The edge of the proof forest that leaves this node. */
  @Nullable Link link;

  int mark;
  private final Term term;
  private int literal = -1;

  Node(Term term, Node[] arguments, int id) {
    this.term = term;
    this.arguments = arguments;
    this.id = id;
  }

  public Term term() {
    return term;
  }

  public Op op() {
    return term.op();
  }

  public Sort sort() {
    return term.sort();
  }

  /** Dense, from 0, in the order of creation. */
  public int id() {
    return id;
  }

  /** Zero for a term that congruence closure does not look into. */
  public int arity() {
    return arguments.length;
  }

  public Node argument(int position) {
    return arguments[position];
  }

  public Node root() {
    return root;
  }

  /** The next member of the class, in a cycle. */
  public Node next() {
    return next;
  }

  /** The present nodes with an argument in this class. The caller must not change the list. */
  public List<Node> parents() {
    return root.parents;
  }

  /** The number or truth value in this class, if there is one. */
  public @Nullable Node value() {
    return root.value;
  }

  /** How much instantiation it took to reach the class: 0 for the terms of the goal. */
  public int generation() {
    return root.generation;
  }

  public boolean isPresent() {
    return present;
  }

  public boolean isRelevant() {
    return relevant;
  }

  public boolean isTrue() {
    return root.term.is(Op.TRUE);
  }

  public boolean isFalse() {
    return root.term.is(Op.FALSE);
  }

  /** An atom's positive literal. */
  public int literal() {
    return literal;
  }

  public void setLiteral(int literal) {
    this.literal = literal;
  }
}
