package org.setlog.solver.matching;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Scope;
import org.setlog.solver.rules.Trigger;

/** A closed universal formula and what matching needs to know of it. Threads share it. */
final class Quantifier {
  /** The obligations of a machine share their quantifiers, so the analysis is kept, up to this. */
  private static final int MOST_KEPT = 20_000;

  private static final Map<Term, Quantifier> KEPT = new ConcurrentHashMap<>();

  private final Term formula;
  private final List<Trigger> triggers;
  private final Map<Integer, List<Term>> witnesses = new ConcurrentHashMap<>(2);

  private Quantifier(Term formula) {
    this.formula = formula;
    this.triggers = Triggers.of(formula);
  }

  static Quantifier of(Term formula) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(formula, Quantifier::new);
  }

  Term formula() {
    return formula;
  }

  List<Trigger> triggers() {
    return triggers;
  }

  List<Term> witnesses(int index) {
    Term variable = new Scope(formula.boundSorts()).variable(index);
    return witnesses.computeIfAbsent(index, key -> Witnesses.of(variable, formula.argument(0)));
  }
}
