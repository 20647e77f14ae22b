package org.setlog.eventb;

import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Translator.Translation;
import org.setlog.logic.Term;
import org.setlog.solver.Premise;

/**
 * A predicate, ready for the solver.
 *
 * @param understood whether a model of the premise is a model of the predicate
 */
record Translated(Premise premise, boolean understood) {
  static Translated of(Predicate predicate, boolean assumeWellDefined) {
    Translation translation = Translator.translate(predicate);
    Premise premise =
        assumeWellDefined && !translation.total()
            ? new Premise(translation.term(), () -> WellDefinedness.of(predicate))
            : new Premise(translation.term(), () -> Term.TRUE);
    return new Translated(premise, translation.understood());
  }

  Term term() {
    return premise.formula();
  }
}
