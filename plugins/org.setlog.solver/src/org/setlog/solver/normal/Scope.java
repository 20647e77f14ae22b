package org.setlog.solver.normal;

import java.util.BitSet;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** The variables of one binder, as its body sees them. */
public record Scope(List<Sort> sorts) {
  public int size() {
    return sorts.size();
  }

  public Term variable(int index) {
    return Term.bound(index, sorts.get(size() - 1 - index));
  }

  /** The indices of this scope's variables that the term mentions. */
  public BitSet variablesOf(Term term) {
    BitSet found = new BitSet();
    collect(term, 0, found);
    return found;
  }

  private void collect(Term term, int depth, BitSet found) {
    if (term.looseDepth() <= depth) {
      return;
    }
    if (term.is(Op.BOUND) && term.index() - depth < size()) {
      found.set(term.index() - depth);
    }
    int inner = term.op().isBinder() ? depth + term.boundSorts().size() : depth;
    for (int i = 0; i < term.arity(); i++) {
      collect(term.argument(i), inner, found);
    }
  }

  /** Replaces one variable and leaves the numbering as it is. */
  static Term assign(Term term, int variable, Term value) {
    return Substitution.replace(
        term, (index, sort) -> index == variable ? value : Term.bound(index, sort));
  }
}
