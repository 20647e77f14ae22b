package org.setlog.lang.verdicts;

import static org.setlog.lang.verdicts.Formulas.and;
import static org.setlog.lang.verdicts.Formulas.equal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Quantifies local variables. A variable that an equation defines is replaced, and one that lies in
 * a set ranges over that set, so that the formula and its negation can both be evaluated.
 */
final class Locals {
  private static final int LARGEST_TO_SPLIT = 400;

  private final Supplier<String> freshNames;

  Locals(Supplier<String> freshNames) {
    this.freshNames = freshNames;
  }

  /** The formula that some values of the variables make the body true. */
  Node some(Collection<String> variables, Node body) {
    Set<String> open = body.freeVariables();
    open.retainAll(variables);
    if (open.isEmpty()) {
      return body;
    }
    if (body.is(Form.OR)) {
      return Formulas.or(body.parts().stream().map(part -> some(open, part)).toList());
    }
    List<Node> outside = new ArrayList<>();
    List<Node> inside = new ArrayList<>();
    split(body, open, outside, inside);
    outside.add(eliminate(open, inside));
    return and(outside);
  }

  /** A presumption about a local variable is a claim, as any value may be tried for it. */
  private static void split(Node formula, Set<String> open, List<Node> outside, List<Node> inside) {
    if (!formula.mentions(open) && !formula.contains(Form.YIELD)) {
      outside.add(formula);
    } else if (formula.is(Form.AND)) {
      formula.parts().forEach(part -> split(part, open, outside, inside));
    } else if (formula.is(Form.PRESUMING)) {
      for (Node sort : Formulas.conjuncts(formula.part(0))) {
        if (sort.mentions(open)) {
          inside.add(sort);
        } else {
          outside.add(Formulas.presuming(List.of(sort), Node.TRUE));
        }
      }
      split(formula.part(1), open, outside, inside);
    } else {
      inside.add(claimed(formula, open));
    }
  }

  private static Node claimed(Node formula, Set<String> open) {
    if (formula.is(Form.PRESUMING) && formula.part(0).mentions(open)) {
      return and(formula.part(0), claimed(formula.part(1), open));
    }
    return formula.map(part -> claimed(part, open));
  }

  private Node eliminate(Set<String> open, List<Node> conjuncts) {
    for (Node conjunct : conjuncts) {
      for (int side = 0; side < 2 && conjunct.is(Form.EQUAL); side++) {
        Node pattern = conjunct.part(side);
        Node value = conjunct.part(1 - side);
        if (!fixes(pattern, open) || value.mentions(open)) {
          continue;
        }
        if (pattern.is(Form.VARIABLE)) {
          return some(open, and(conjuncts).substitute(Map.of(pattern.name(), value)));
        }
        Node componentwise =
            and(
                Formulas.make(Form.IS_PAIR, value),
                equal(pattern.part(0), Formulas.make(Form.FIRST, value)),
                equal(pattern.part(1), Formulas.make(Form.SECOND, value)));
        return some(open, replacing(conjuncts, conjunct, componentwise));
      }
    }
    for (Node conjunct : conjuncts) {
      if (conjunct.is(Form.MEMBER)
          && fixes(conjunct.part(0), open)
          && !conjunct.part(1).mentions(open)) {
        String member = freshNames.get();
        Node matched =
            replacing(conjuncts, conjunct, equal(conjunct.part(0), Node.variable(member)));
        return Node.binder(Form.SOME_IN, member, conjunct.part(1), some(open, matched));
      }
    }
    Node body = and(conjuncts);
    for (Node conjunct : conjuncts) {
      if (conjunct.is(Form.OR) && body.size() <= LARGEST_TO_SPLIT) {
        return Formulas.or(
            conjunct.parts().stream()
                .map(c -> some(open, replacing(conjuncts, conjunct, c)))
                .toList());
      }
    }
    for (String variable : open) {
      body = Node.binder(Form.SOME, variable, body);
    }
    return body;
  }

  /** Whether the value of a term gives the value of an open variable. */
  private static boolean fixes(Node term, Set<String> open) {
    return term.is(Form.VARIABLE)
        ? open.contains(term.name())
        : term.isPair() && (fixes(term.part(0), open) || fixes(term.part(1), open));
  }

  private static Node replacing(List<Node> conjuncts, Node old, Node replacement) {
    return and(conjuncts.stream().map(c -> c.equals(old) ? replacement : c).toList());
  }
}
