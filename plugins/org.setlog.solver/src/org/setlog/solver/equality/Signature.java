package org.setlog.solver.equality;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Term;

/** An operator and the classes of its arguments, as they were when this was made. */
final class Signature {
  private final Term head;
  private final int[] roots;
  private final int hash;

  Signature(Term head, Node[] arguments) {
    this.head = head;
    roots = new int[arguments.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = arguments[i].root.id;
    }
    if (head.is(Op.EQUAL)) {
      Arrays.sort(roots);
    }
    int mixed = head.op().ordinal();
    for (int root : roots) {
      mixed = (mixed + root) * 0x9E3779B1;
    }
    hash = mixed;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Signature other
        && head.op() == other.head.op()
        && Arrays.equals(roots, other.roots)
        && (!head.is(Op.UNINTERPRETED) || head.hasSameHead(other.head));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
