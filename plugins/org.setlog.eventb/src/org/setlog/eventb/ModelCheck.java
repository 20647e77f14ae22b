package org.setlog.eventb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.setlog.logic.Deadline;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;

/** Has the evaluator judge a model against the sequent as it was given. */
record ModelCheck(Sequent sequent, List<Translated> hypotheses, Translated goal) {
  private static final String GOAL_UNKNOWN = "the goal could not be evaluated for the values found";

  /** For a model that the solver has just found. */
  Verdict judge(Model model, Deadline deadline) {
    Recheck found = evaluate(model, deadline);
    if (found instanceof Recheck.Holds holds) {
      return new Verdict.Refuted(holds.counterexample());
    }
    if (found instanceof Recheck.Candidate open) {
      String reason =
          open.candidate().unchecked().isEmpty() && sequent.complete()
              ? "some values make the goal false, but it uses a type of the Theory plug-in"
              : "some values make the goal false, but not every hypothesis could be checked";
      return new Verdict.Unknown(reason, Optional.of(open.candidate()));
    }
    return new Verdict.Unknown(
        found.equals(new Recheck.Stale(GOAL_UNKNOWN))
            ? GOAL_UNKNOWN
            : "the values found did not pass the evaluator's check");
  }

  /** For a stored model. One that lacks a value for a new identifier is not even a candidate. */
  Recheck recheck(Model model, Deadline deadline) {
    Recheck found = evaluate(model, deadline);
    if (found instanceof Recheck.Candidate open) {
      Valuation values = valuation(model);
      for (int position : open.candidate().unchecked()) {
        Predicate hypothesis = sequent.hypotheses().get(position).predicate();
        for (FreeIdentifier identifier : hypothesis.getFreeIdentifiers()) {
          if (hypotheses.get(position).understood() && values.valueOf(identifier).isEmpty()) {
            return new Recheck.Stale("there is no value for " + identifier.getName());
          }
        }
      }
    }
    return found;
  }

  Recheck evaluate(Model model, Deadline deadline) {
    Evaluator evaluator = new Evaluator(model, deadline);
    Truth ofGoal = evaluator.judge(goal.term());
    if (ofGoal != Truth.FALSE) {
      return new Recheck.Stale(
          ofGoal == Truth.UNKNOWN
              ? GOAL_UNKNOWN
              : "the goal is " + word(ofGoal) + " for these values");
    }
    List<Integer> unchecked = new ArrayList<>();
    for (int i = 0; i < hypotheses.size(); i++) {
      Translated hypothesis = hypotheses.get(i);
      Truth truth = hypothesis.understood() ? evaluator.judge(hypothesis.term()) : Truth.UNKNOWN;
      if (truth == Truth.UNKNOWN) {
        unchecked.add(i);
      } else if (truth != Truth.TRUE) {
        String text = Texts.cut(sequent.hypotheses().get(i).predicate().toString(), 80);
        return new Recheck.Stale(
            "the hypothesis " + text + " is " + word(truth) + " for these values");
      }
    }
    Counterexample values = valuation(model).counterexample();
    return unchecked.isEmpty() && sequent.complete() && goal.understood()
        ? new Recheck.Holds(values)
        : new Recheck.Candidate(new Verdict.Candidate(values, List.copyOf(unchecked)));
  }

  Valuation valuation(Model model) {
    return new Valuation(model, sequent, hypotheses.stream().map(Translated::term).toList());
  }

  private static String word(Truth truth) {
    return truth.name().toLowerCase(Locale.ROOT);
  }
}
