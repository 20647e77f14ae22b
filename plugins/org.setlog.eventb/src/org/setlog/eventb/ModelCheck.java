package org.setlog.eventb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;

/** Has the evaluator judge the solver's model against the sequent as it was given. */
record ModelCheck(Sequent sequent, List<Translated> hypotheses, Translated goal) {
  Verdict judge(Model model, Deadline deadline) {
    Evaluator evaluator = new Evaluator(model, deadline);
    Truth ofGoal = evaluator.judge(goal.term());
    if (ofGoal == Truth.UNKNOWN) {
      return new Verdict.Unknown("the goal could not be evaluated for the values found");
    }
    if (ofGoal != Truth.FALSE) {
      return rejected();
    }
    List<Integer> unchecked = new ArrayList<>();
    for (int i = 0; i < hypotheses.size(); i++) {
      Translated hypothesis = hypotheses.get(i);
      Truth truth = hypothesis.understood() ? evaluator.judge(hypothesis.term()) : Truth.UNKNOWN;
      if (truth == Truth.UNKNOWN) {
        unchecked.add(i);
      } else if (truth != Truth.TRUE) {
        return rejected();
      }
    }
    List<Term> terms = hypotheses.stream().map(Translated::term).toList();
    Counterexample values = Counterexamples.describe(model, sequent, terms);
    if (unchecked.isEmpty() && sequent.complete() && goal.understood()) {
      return new Verdict.Refuted(values);
    }
    String reason =
        unchecked.isEmpty() && sequent.complete()
            ? "some values make the goal false, but it uses a type of the Theory plug-in"
            : "some values make the goal false, but not every hypothesis could be checked";
    return new Verdict.Unknown(
        reason, Optional.of(new Verdict.Candidate(values, List.copyOf(unchecked))));
  }

  private static Verdict rejected() {
    return new Verdict.Unknown("the values found did not pass the evaluator's check");
  }
}
