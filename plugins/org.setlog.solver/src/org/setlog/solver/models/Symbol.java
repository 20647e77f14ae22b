package org.setlog.solver.models;

import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/** A value that depends on the circuit's inputs and on integer variables. */
sealed interface Symbol
    permits Linear, Choice, Symbol.Couple, Listed, Symbol.Built, Symbol.Guarded, Symbol.Filtered {

  Sort sort();

  /** Whether this is a known value without sets, which differs from every other such symbol. */
  default boolean isGround() {
    return false;
  }

  /** A pair. */
  record Couple(Symbol first, Symbol second) implements Symbol {
    @Override
    public Sort sort() {
      return Sort.pair(first.sort(), second.sort());
    }

    @Override
    public boolean isGround() {
      return first.isGround() && second.isGround();
    }
  }

  /** A set operator with its operands, not yet worked out. Compared by identity. */
  final class Built implements Symbol {
    private final Op op;
    private final Sort sort;
    private final List<Symbol> operands;

    Built(Op op, Sort sort, List<Symbol> operands) {
      this.op = op;
      this.sort = sort;
      this.operands = operands;
    }

    Op op() {
      return op;
    }

    @Override
    public Sort sort() {
      return sort;
    }

    List<Symbol> operands() {
      return operands;
    }

    Symbol left() {
      return operands.get(0);
    }

    Symbol right() {
      return operands.get(1);
    }
  }

  /** The set if the signal holds, and otherwise the empty set. */
  record Guarded(int guard, Symbol set) implements Symbol {
    @Override
    public Sort sort() {
      return set.sort();
    }
  }

  /** A comprehension, with the values of its loose variables by their index. */
  record Filtered(Term comprehension, Symbol[] environment) implements Symbol {
    @Override
    public Sort sort() {
      return comprehension.sort();
    }
  }
}
