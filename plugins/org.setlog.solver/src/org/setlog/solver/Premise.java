package org.setlog.solver;

import org.setlog.logic.Term;

/**
 * A closed formula together with what may be assumed of its well-definedness. It keeps the solver's
 * work on the formula, so reuse one premise across problems. Threads may share it.
 */
public final class Premise {
  private final Term formula;
  private final java.util.function.Supplier<Term> definedness;

  /** The supplier is called only if the search needs the condition, on any thread. */
  public Premise(Term formula, java.util.function.Supplier<Term> definedness) {
    this.formula = formula;
    this.definedness = definedness;
  }

  public Term formula() {
    return formula;
  }

  Term definedness() {
    return definedness.get();
  }
}
