package org.setlog.solver.models;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Truth;

/** Reads a solution and has the evaluator judge the facts under it, one question at a time. */
final class Examination {
  /** Once a fact has failed, the search for more that fail ends after so many steps. */
  private static final long THOROUGHNESS = 3_000;

  private final Reading reading;
  private final Iterator<Term> unjudged;
  private final Budget budget;
  private final Map<Term, Truth> objections = new LinkedHashMap<>();
  private @Nullable Judge judge;
  private long stopAt = Long.MAX_VALUE;

  Examination(Reading reading, List<Term> facts, Budget budget) {
    this.reading = reading;
    this.unjudged = facts.iterator();
    this.budget = budget;
  }

  /** Does one piece of work, and says whether there was any. */
  boolean advance() {
    if (reading.advance()) {
      return true;
    }
    if (!unjudged.hasNext() || budget.spent() > stopAt) {
      return false;
    }
    Term fact = unjudged.next();
    Truth truth = judge().truth(fact);
    if (truth != Truth.TRUE) {
      objections.put(fact, truth);
      if (truth != Truth.UNKNOWN) {
        stopAt = Math.min(stopAt, budget.spent() + THOROUGHNESS);
      }
    }
    return true;
  }

  Judge judge() {
    if (judge == null) {
      judge = new Judge(reading.model(), budget);
    }
    return judge;
  }

  /** Facts that were not found true, in their order; all of them unless one was found to fail. */
  Map<Term, Truth> objections() {
    return objections;
  }
}
