package org.setlog.eventb;

import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Translator.Translation;
import org.setlog.logic.Term;
import org.setlog.logic.proof.Statement;
import org.setlog.solver.Premise;

/**
 * A predicate, ready for the solver.
 *
 * @param understood whether a model of the premise is a model of the predicate
 */
record Translated(Premise premise, boolean understood) {
  static Translated of(Predicate predicate, boolean assumeWellDefined) {
    Translation translation = Translator.translate(predicate);
    Statement statement =
        assumeWellDefined && !translation.total()
            ? new Statement(
                translation.term(), () -> WellDefinedness.of(predicate, translation.term()))
            : Statement.of(translation.term());
    return new Translated(new Premise(statement), translation.understood());
  }

  Term term() {
    return premise.formula();
  }
}
