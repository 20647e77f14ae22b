package org.setlog.solver;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.normal.TooLarge;

/**
 * A closed formula together with what may be assumed of its well-definedness. It keeps the solver's
 * work on the formula, so reuse one premise across problems. Threads may share it: at worst two of
 * them compute the same thing.
 */
public final class Premise {
  private record Normal(Optional<Term> form) {
    static Normal of(Term formula, Deadline deadline) {
      try {
        return new Normal(Optional.of(new Normaliser(deadline).normal(formula)));
      } catch (TooLarge e) {
        return new Normal(Optional.empty());
      }
    }
  }

  private final Term formula;
  private final Supplier<Term> definedness;
  private volatile @Nullable Symbols symbols;
  private volatile @Nullable Normal normalFormula;
  private volatile @Nullable Normal normalDefinedness;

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

  /** The normal form, or nothing if that is too large. */
  Optional<Term> normalFormula(Deadline deadline) {
    Normal known = normalFormula;
    if (known == null) {
      known = Normal.of(formula, deadline);
      normalFormula = known;
    }
    return known.form();
  }

  Term normalDefinedness(Deadline deadline) {
    Normal known = normalDefinedness;
    if (known == null) {
      known = Normal.of(definedness.get(), deadline);
      normalDefinedness = known;
    }
    return known.form().orElse(Term.TRUE);
  }
}
