package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;

/** Splits formulas into the conjuncts that they amount to. */
final class Conjuncts {
  private Conjuncts() {}

  /** Passes on the conjuncts of the formula, or of its negation. */
  static void split(Term formula, boolean positive, Consumer<Term> sink) {
    if (formula.is(Op.NOT)) {
      split(formula.argument(0), !positive, sink);
    } else if (formula.is(positive ? Op.AND : Op.OR)) {
      formula.arguments().forEach(operand -> split(operand, positive, sink));
    } else if (positive) {
      sink.accept(formula);
    } else if (formula.is(Op.IMPLIES)) {
      split(formula.argument(0), true, sink);
      split(formula.argument(1), false, sink);
    } else if (formula.is(Op.LESS) || formula.is(Op.LESS_EQUAL)) {
      Op opposite = formula.is(Op.LESS) ? Op.LESS_EQUAL : Op.LESS;
      sink.accept(Term.of(opposite, formula.argument(1), formula.argument(0)));
    } else {
      sink.accept(Term.of(Op.NOT, formula));
    }
  }

  /**
   * The same for a closed formula, where what is said to exist becomes a constant.
   *
   * @param witnesses the constants made so far, which get the new ones
   */
  static void skolemise(Term formula, boolean positive, List<Term> witnesses, Consumer<Term> sink) {
    split(
        formula,
        positive,
        conjunct -> {
          boolean denied = conjunct.is(Op.NOT);
          Term core = denied ? conjunct.argument(0) : conjunct;
          if (!core.is(denied ? Op.FORALL : Op.EXISTS)) {
            sink.accept(conjunct);
            return;
          }
          List<Term> values = new ArrayList<>();
          for (Sort sort : core.boundSorts()) {
            values.add(Term.constant("@witness " + (witnesses.size() + values.size()), sort));
          }
          witnesses.addAll(values);
          skolemise(Substitution.instantiate(core.argument(0), values), !denied, witnesses, sink);
        });
  }
}
