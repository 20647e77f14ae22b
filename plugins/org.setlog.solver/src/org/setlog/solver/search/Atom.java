package org.setlog.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Term;
import org.setlog.solver.equality.Node;
import org.setlog.solver.sat.Literals;

/** A formula with a SAT variable: an atom, a quantifier, or a conjunction inside a clause. */
final class Atom {
  final Term formula;

  /** Its positive literal. */
  final int literal;

  /** Null unless the formula is an atom. */
  final @Nullable Node node;

  boolean relevant;
  Depth depth = Depth.of(0);
  private final List<Demand> waitingForTrue = new ArrayList<>();
  private final List<Demand> waitingForFalse = new ArrayList<>();

  Atom(Term formula, int literal, @Nullable Node node) {
    this.formula = formula;
    this.literal = literal;
    this.node = node;
  }

  /** The active clauses that this literal of the atom would satisfy. */
  List<Demand> waitingFor(int either) {
    return Literals.isPositive(either) ? waitingForTrue : waitingForFalse;
  }
}
