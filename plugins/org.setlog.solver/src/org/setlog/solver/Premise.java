package org.setlog.solver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Normaliser;

/**
 * A closed formula together with what may be assumed of its well-definedness. It keeps the solver's
 * work on the formula, so reuse one premise across problems. Threads may share it: at worst two of
 * them compute the same thing.
 */
public final class Premise {
  private final Term formula;
  private final Supplier<Term> definedness;
  private volatile @Nullable Symbols symbols;
  private volatile @Nullable Term normalFormula;
  private volatile @Nullable Term normalDefinedness;

  /** The supplier is called only if the search needs the condition, on any thread. */
  public Premise(Term formula, Supplier<Term> definedness) {
    this.formula = formula;
    this.definedness = definedness;
  }

  public Term formula() {
    return formula;
  }

  Symbols symbols() {
    Symbols known = symbols;
    if (known == null) {
      known = Symbols.of(formula);
      symbols = known;
    }
    return known;
  }

  Term normalFormula(Deadline deadline) {
    Term known = normalFormula;
    if (known == null) {
      known = new Normaliser(deadline).normal(formula);
      normalFormula = known;
    }
    return known;
  }

  Term normalDefinedness(Deadline deadline) {
    Term known = normalDefinedness;
    if (known == null) {
      known = new Normaliser(deadline).normal(definedness.get());
      normalDefinedness = known;
    }
    return known;
  }
}
