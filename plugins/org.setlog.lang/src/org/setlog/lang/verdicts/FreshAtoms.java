package org.setlog.lang.verdicts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.setlog.lang.syntax.Expr;

/** Gives the atoms n0, n1 and so on, but for those that a goal mentions. */
final class FreshAtoms implements Supplier<Node> {
  private final Set<Node> taken = new HashSet<>();
  private int next;

  FreshAtoms(List<Node> goal) {
    goal.forEach(this::avoid);
  }

  private void avoid(Node node) {
    if (node.is(Form.CONSTANT)) {
      taken.add(node);
    }
    node.parts().forEach(this::avoid);
  }

  @Override
  public Node get() {
    Node atom;
    do {
      atom = Node.constant(new Expr.Atom("n" + next++));
    } while (taken.contains(atom));
    return atom;
  }
}
