package org.setlog.solver.equality;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Polynomial;
import org.setlog.solver.normal.SetForms;

/** One node for each term, for the whole search. */
final class Nodes {
  private final Map<Term, Node> byTerm = new HashMap<>();

  @Nullable Node existing(Term term) {
    return byTerm.get(term);
  }

  Node of(Term term) {
    Node node = byTerm.get(term);
    if (node == null) {
      List<Term> parts = visibleParts(term);
      Node[] arguments = new Node[parts.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = of(parts.get(i));
      }
      node = new Node(term, arguments, byTerm.size());
      node.value = isValue(term.op()) ? node : null;
      byTerm.put(term, node);
    }
    return node;
  }

  /** Whether congruence applies; the arguments of an inequality are just its monomials. */
  static boolean isCongruent(Node node) {
    return node.arity() > 0 && node.op() != Op.LESS_EQUAL;
  }

  private static boolean isValue(Op op) {
    return switch (op) {
      case TRUE, FALSE, BOOL_TRUE, BOOL_FALSE, NUMBER -> true;
      default -> false;
    };
  }

  private static List<Term> visibleParts(Term term) {
    if (term.is(Op.LESS_EQUAL)) {
      return List.copyOf(Polynomial.of(term.argument(0)).monomials().keySet());
    }
    for (int i = 0; i < term.arity(); i++) {
      if (term.argument(i).sort() == Sort.FORMULA) {
        return List.of();
      }
    }
    return SetForms.isLongEnumeration(term) ? List.of() : term.arguments();
  }
}
