package org.setlog.solver.models;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.eval.WellDefinedness;
import org.setlog.logic.values.Model;

/**
 * Finds values under which the evaluator accepts some facts. What it objects to is added to the
 * circuit: a costly fact that was left out, a well-definedness condition, or an instance.
 */
final class PartSearch {
  private static final long LEAST_SHRINKING = 2_000;
  private static final int MOST_ROUNDS = 32;

  /**
   * After so many scopes whose values the evaluator cannot judge, larger ones will do no better.
   */
  private static final int MOST_DOUBTS = 4;

  private final List<Term> facts;
  private final CarrierFacts carrierFacts;
  private final Budget budget;
  private final Schedule schedule = new Schedule();
  private final Set<Term> costly = new HashSet<>();

  /** The facts and conditions that some values have violated, which every later scope requires. */
  private final Set<Term> needed = new LinkedHashSet<>();

  private @Nullable Attempt attempt;
  private @Nullable Examination examination;
  private int rounds;
  private int doubts;
  private @Nullable Model model;
  private @Nullable Model candidate;
  private long shrinkUntil;
  private boolean finished;
  private Obstacle obstacle = Obstacle.NONE_IN_SCOPE;

  PartSearch(List<Term> facts, CarrierFacts carrierFacts, Budget budget) {
    this.facts = facts;
    this.carrierFacts = carrierFacts;
    this.budget = budget;
  }

  boolean isFinished() {
    return finished;
  }

  /** The best values so far, or else values that no fact is known to contradict. */
  @Nullable Model model() {
    return model != null ? model : candidate;
  }

  Obstacle obstacle() {
    return obstacle;
  }

  /** Does one piece of work. */
  void advance() {
    try {
      if (attempt == null) {
        attempt = start();
      } else if (examination != null) {
        if (!examination.advance()) {
          Examination ended = examination;
          examination = null;
          conclude(attempt, ended);
        }
      } else if (model == null) {
        search(attempt);
      } else {
        shrink(attempt);
      }
    } catch (TooLarge tooLarge) {
      obstacle = obstacle.orWorse(Obstacle.TOO_LARGE);
      schedule.dropLarger();
      nextScope();
    }
  }

  private Attempt start() {
    Attempt started = new Attempt(facts, carrierFacts, schedule.scope(), budget);
    for (Term fact : facts) {
      if (!costly.contains(fact) && !needed.contains(fact)) {
        started.offer(fact, costly::add);
      }
    }
    needed.forEach(started::require);
    return started;
  }

  private void search(Attempt current) {
    long patience = schedule.patience() + 4 * current.encodingSteps() - current.searchSteps();
    if (patience <= 0) {
      schedule.postpone();
      nextScope();
      return;
    }
    switch (current.advance(Math.min(budget.remaining(), patience))) {
      case UNSATISFIABLE -> nextScope();
      case SOLVED -> examination = new Examination(current.read(), facts, budget);
      default -> {}
    }
  }

  private void conclude(Attempt current, Examination ended) {
    Judge judge = ended.judge();
    Model values = judge.model();
    Map<Term, Truth> objections = ended.objections();
    if (model != null) {
      model = objections.isEmpty() ? values : model;
      finished = !includeLeftOut(current, objections);
      return;
    }
    if (objections.isEmpty()) {
      model = values;
      shrinkUntil = current.searchSteps() + LEAST_SHRINKING + current.encodingSteps();
      current.shrink();
      return;
    }
    if (includeLeftOut(current, objections)
        || ++rounds <= MOST_ROUNDS && repair(current, objections, judge)) {
      return;
    }
    obstacle = Obstacle.UNCONFIRMED;
    if (objections.values().stream().allMatch(Truth.UNKNOWN::equals)) {
      candidate = candidate == null ? values : candidate;
      boolean fixed = objections.keySet().stream().anyMatch(fact -> Vocabulary.of(fact).isEmpty());
      doubts += fixed ? MOST_DOUBTS : 1;
    }
    nextScope();
  }

  private boolean includeLeftOut(Attempt current, Map<Term, Truth> objections) {
    List<Term> leftOut =
        objections.keySet().stream().filter(fact -> !current.includes(fact)).toList();
    leftOut.forEach(current::require);
    needed.addAll(leftOut);
    return !leftOut.isEmpty();
  }

  /** Requires a consequence of the facts that the values violate, if it finds one. */
  private boolean repair(Attempt current, Map<Term, Truth> objections, Judge judge) {
    for (Map.Entry<Term, Truth> objection : objections.entrySet()) {
      Term condition = WellDefinedness.of(objection.getKey());
      if (objection.getValue() == Truth.UNDEFINED && needed.add(condition)) {
        current.require(condition);
        return true;
      }
      Term violated = objection.getValue() == Truth.UNDEFINED ? condition : objection.getKey();
      Term instance = Instances.violated(violated, judge.model(), budget);
      if (instance != null && !current.includes(instance) && judge.truth(instance) != Truth.TRUE) {
        current.require(instance);
        return true;
      }
    }
    return false;
  }

  private void shrink(Attempt current) {
    long patience = shrinkUntil - current.searchSteps();
    Attempt.Status status = current.advance(Math.min(budget.remaining(), patience));
    if (status == Attempt.Status.SOLVED) {
      examination = new Examination(current.read(), facts, budget);
    } else {
      finished = status == Attempt.Status.UNSATISFIABLE || current.searchSteps() >= shrinkUntil;
    }
  }

  private void nextScope() {
    attempt = null;
    examination = null;
    rounds = 0;
    finished = model != null || doubts >= MOST_DOUBTS || !schedule.advance();
  }
}
