package org.setlog.lang.verdicts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.setlog.lang.syntax.Expr;

/**
 * An untyped term, or a formula in negation normal form. A term is undefined where a part is of the
 * wrong kind, and every formula holds the kind tests that keep such a term from mattering. No
 * variable is both free and bound, so substitution cannot capture.
 */
record Node(Form form, Expr label, List<Node> parts) {
  static final Node EMPTY = of(Form.ENUMERATION);
  static final Node TRUE = of(Form.AND);
  static final Node FALSE = of(Form.OR);

  static Node of(Form form, Node... parts) {
    return of(form, List.of(parts));
  }

  static Node of(Form form, List<Node> parts) {
    return new Node(form, Expr.EMPTY_LIST, parts);
  }

  static Node variable(String name) {
    return new Node(Form.VARIABLE, new Expr.Variable(name), List.of());
  }

  static Node constant(Expr value) {
    return new Node(Form.CONSTANT, value, List.of());
  }

  static Node pair(Node first, Node second) {
    return of(Form.TUPLE, first, second);
  }

  static Node binder(Form form, String variable, Node... parts) {
    return new Node(form, new Expr.Variable(variable), List.of(parts));
  }

  static Node opaque(String reason) {
    return new Node(Form.OPAQUE, new Expr.Text(reason), List.of());
  }

  boolean is(Form other) {
    return form == other;
  }

  boolean isPair() {
    return form == Form.TUPLE && parts.size() == 2 && label.equals(Expr.EMPTY_LIST);
  }

  Node part(int index) {
    return parts.get(index);
  }

  Node lastPart() {
    return parts.get(parts.size() - 1);
  }

  /** The name of a variable, or of the one that a binder binds. */
  String name() {
    return ((Expr.Variable) label).name();
  }

  /** The first node, parents before parts, that passes the test. */
  @Nullable Node find(Predicate<Node> test) {
    if (test.test(this)) {
      return this;
    }
    for (Node part : parts) {
      Node found = part.find(test);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  boolean contains(Form other) {
    return find(node -> node.is(other)) != null;
  }

  boolean mentions(Collection<String> variables) {
    return find(node -> node.is(Form.VARIABLE) && variables.contains(node.name())) != null;
  }

  Set<String> freeVariables() {
    Set<String> free = new LinkedHashSet<>();
    addFreeVariables(new ArrayList<>(), free);
    return free;
  }

  private void addFreeVariables(List<String> bound, Set<String> free) {
    if (is(Form.VARIABLE) && !bound.contains(name())) {
      free.add(name());
    }
    if (form.binds()) {
      bound.add(name());
    }
    parts.forEach(part -> part.addFreeVariables(bound, free));
    if (form.binds()) {
      bound.remove(bound.size() - 1);
    }
  }

  int size() {
    int size = 1;
    for (Node part : parts) {
      size += part.size();
    }
    return size;
  }

  /** This node with other parts, simplified; the very same object if no part changes. */
  Node map(UnaryOperator<Node> change) {
    List<Node> changed = null;
    for (int i = 0; i < parts.size(); i++) {
      Node part = change.apply(parts.get(i));
      if (part != parts.get(i)) {
        changed = changed == null ? new ArrayList<>(parts) : changed;
        changed.set(i, part);
      }
    }
    return changed == null ? this : Formulas.simplified(new Node(form, label, changed));
  }

  Node substitute(Map<String, Node> values) {
    return is(Form.VARIABLE) ? values.getOrDefault(name(), this) : map(p -> p.substitute(values));
  }
}
