package org.setlog.solver.matching;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.equality.EGraph;
import org.setlog.solver.equality.Node;
import org.setlog.solver.normal.Polynomial;
import org.setlog.solver.normal.SetForms;

/**
 * Reads an instance off the graph without building it, to tell whether it already holds and how
 * much it would leave open. It only steers the search: a wrong reading loses a proof at worst.
 */
final class Appraisal {
  /** The openness of a formula that holds. */
  static final int HOLDS = -1;

  /** The openness of one literal; an inequality counts half, as arithmetic mostly settles it. */
  static final int LITERAL = 2;

  private final EGraph graph;
  private final @Nullable Node[] values;
  private final boolean schematic;
  private boolean buildsTerms;

  Appraisal(EGraph graph, @Nullable Node[] values, boolean schematic) {
    this.graph = graph;
    this.values = values;
    this.schematic = schematic;
  }

  /** Whether an application that was looked for is not in the graph. */
  boolean buildsTerms() {
    return buildsTerms;
  }

  /** {@link #HOLDS}, or else 0 for a false formula and more for more open cases. */
  int openness(Term formula, boolean positive) {
    return switch (formula.op()) {
      case NOT -> openness(formula.argument(0), !positive);
      case AND, OR, IMPLIES ->
          formula.is(Op.AND) == positive ? all(formula, positive) : any(formula, positive);
      case IFF, FORALL, EXISTS, LESS -> LITERAL;
      default -> {
        Boolean truth = truth(formula);
        if (truth == null) {
          yield formula.is(Op.LESS_EQUAL) ? 1 : LITERAL;
        }
        yield truth == positive ? HOLDS : 0;
      }
    };
  }

  private int part(Term formula, int position, boolean positive) {
    boolean negated = formula.is(Op.IMPLIES) && position == 0;
    return openness(formula.argument(position), positive != negated);
  }

  private int all(Term formula, boolean positive) {
    int most = HOLDS;
    for (int i = 0; i < formula.arity() && most != 0; i++) {
      int part = part(formula, i, positive);
      most = part == 0 ? 0 : Math.max(most, part);
    }
    return most;
  }

  private int any(Term formula, boolean positive) {
    int sum = 0;
    for (int i = 0; i < formula.arity() && sum != HOLDS; i++) {
      int part = part(formula, i, positive);
      sum = part == HOLDS ? HOLDS : sum + part;
    }
    return sum;
  }

  private @Nullable Boolean truth(Term atom) {
    if (atom.is(Op.LESS_EQUAL)) {
      return schematic ? null : inequality(atom);
    }
    if (atom.is(Op.MEMBER) && SetForms.isLongEnumeration(atom.argument(1))) {
      return null;
    }
    Node[] arguments = arguments(atom);
    if (arguments == null) {
      return null;
    }
    if (atom.is(Op.EQUAL)) {
      boolean equal = arguments[0].root() == arguments[1].root();
      if (equal || graph.areApart(arguments[0], arguments[1])) {
        return equal;
      }
    }
    Node node = graph.find(atom, arguments);
    return node == null || node.value() == null ? null : node.isTrue();
  }

  private @Nullable Boolean inequality(Term atom) {
    BigInteger sum = BigInteger.ZERO;
    boolean known = true;
    for (Map.Entry<Term, BigInteger> part :
        Polynomial.of(atom.argument(0)).monomials().entrySet()) {
      Node node = find(part.getKey());
      Node value = node == null ? null : node.value();
      if (value == null) {
        known = false;
      } else {
        sum = sum.add(value.term().value().multiply(part.getValue()));
      }
    }
    return known ? sum.compareTo(atom.argument(1).value()) <= 0 : null;
  }

  /** The node that a term with variables stands for, if the graph has one. */
  @Nullable Node find(Term term) {
    if (term.is(Op.BOUND)) {
      return values[term.index()];
    }
    Node node = term.isClosed() && !schematic ? graph.find(term) : null;
    if (node == null) {
      Node[] arguments = arguments(term);
      node = arguments == null ? null : graph.find(term, arguments);
      buildsTerms |= node == null && (term.is(Op.APPLY) || term.is(Op.ADD));
    }
    return node;
  }

  private Node @Nullable [] arguments(Term term) {
    Node[] arguments = new Node[term.arity()];
    boolean complete = term.arity() > 0;
    for (int i = 0; i < arguments.length; i++) {
      if (term.argument(i).sort() == Sort.FORMULA) {
        return null;
      }
      Node argument = find(term.argument(i));
      if (argument == null) {
        complete = false;
      } else {
        arguments[i] = argument;
      }
    }
    return complete ? arguments : null;
  }
}
