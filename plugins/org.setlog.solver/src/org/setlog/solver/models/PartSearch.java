package org.setlog.solver.models;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;

/** Finds values under which the evaluator accepts some facts, in larger and larger scopes. */
final class PartSearch {
  private static final int[] SIZES = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
  private static final Set<Integer> WIDE_SIZES = Set.of(1, 2, 4);
  private static final long FIRST_PATIENCE = 20_000;
  private static final long LEAST_SHRINKING = 2_000;
  private static final int MOST_REPAIRS = 24;

  /** A scope to try, and how long to search in it before the next gets its turn. */
  private record Turn(int size, boolean wide, long patience) {}

  private final List<Term> facts;
  private final CarrierFacts carrierFacts;
  private final Budget budget;
  private final Deque<Turn> turns = new ArrayDeque<>();

  /** What the evaluator's objections have taught, for every later scope. */
  private final Set<Term> conditions = new LinkedHashSet<>();

  private Turn turn = new Turn(1, false, FIRST_PATIENCE);
  private Scope scope = new Scope(1, false);
  private @Nullable Attempt attempt;
  private int repairs;
  private @Nullable Model model;
  private long shrinkUntil;
  private boolean finished;
  private Obstacle obstacle = Obstacle.NONE_IN_SCOPE;

  PartSearch(List<Term> facts, CarrierFacts carrierFacts, Budget budget) {
    this.facts = facts;
    this.carrierFacts = carrierFacts;
    this.budget = budget;
    for (int size : SIZES) {
      turns.add(new Turn(size, false, FIRST_PATIENCE));
      if (WIDE_SIZES.contains(size)) {
        turns.add(new Turn(size, true, FIRST_PATIENCE));
      }
    }
    turns.remove();
  }

  boolean isFinished() {
    return finished;
  }

  /** The best values so far. */
  @Nullable Model model() {
    return model;
  }

  Obstacle obstacle() {
    return obstacle;
  }

  /** Does one piece of work. */
  void advance() {
    try {
      if (attempt == null) {
        attempt = new Attempt(facts, carrierFacts, scope, budget);
        conditions.forEach(attempt::require);
      }
      if (model == null) {
        search(attempt);
      } else {
        shrink(attempt);
      }
    } catch (TooLarge tooLarge) {
      obstacle = obstacle.orWorse(Obstacle.TOO_LARGE);
      turns.removeIf(later -> later.size() >= turn.size() && later.wide() == turn.wide());
      nextScope();
    }
  }

  private void search(Attempt current) {
    boolean limited = scope.sizeMattered() || scope.widthMattered();
    long patience = turn.patience() + 4 * current.encodingSteps() - current.searchSteps();
    if (limited && patience <= 0) {
      turns.add(new Turn(turn.size(), turn.wide(), 8 * turn.patience()));
      nextScope();
      return;
    }
    switch (current.advance(Math.min(budget.remaining(), limited ? patience : FIRST_PATIENCE))) {
      case UNSATISFIABLE -> nextScope();
      case SOLVED -> examine(current);
      default -> {}
    }
  }

  private void examine(Attempt current) {
    Model candidate = current.model();
    Objection objection = objection(candidate);
    if (objection == null) {
      model = candidate;
      shrinkUntil = current.searchSteps() + LEAST_SHRINKING + current.encodingSteps();
      current.shrink();
      return;
    }
    Term repair = ++repairs > MOST_REPAIRS ? null : repair(objection, candidate);
    if (repair != null) {
      current.require(repair);
    } else {
      obstacle = Obstacle.UNCONFIRMED;
      nextScope();
    }
  }

  private record Objection(Term fact, Truth truth) {}

  private @Nullable Objection objection(Model candidate) {
    Evaluator evaluator = new Evaluator(candidate, budget.deadline());
    for (Term fact : facts) {
      Truth truth = evaluator.judge(fact);
      budget.spend(1 + fact.size() / 4);
      if (truth != Truth.TRUE) {
        return new Objection(fact, truth);
      }
    }
    return null;
  }

  /** A consequence of the facts that the candidate violates. */
  private @Nullable Term repair(Objection objection, Model candidate) {
    if (objection.truth() != Truth.FALSE) {
      Term condition = Definedness.of(objection.fact());
      if (!condition.is(Op.TRUE) && conditions.add(condition)) {
        return condition;
      }
    }
    return Instances.violated(objection.fact(), candidate, budget);
  }

  private void shrink(Attempt current) {
    long patience = shrinkUntil - current.searchSteps();
    Attempt.Status status = current.advance(Math.min(budget.remaining(), patience));
    if (status == Attempt.Status.SOLVED) {
      Model smaller = current.model();
      model = smaller.equals(model) || objection(smaller) == null ? smaller : model;
    }
    finished = status != Attempt.Status.RUNNING || current.searchSteps() >= shrinkUntil;
  }

  private void nextScope() {
    if (!turn.wide()) {
      if (!scope.sizeMattered()) {
        turns.removeIf(later -> !later.wide() && later.size() > turn.size());
      }
      if (!scope.widthMattered()) {
        turns.removeIf(later -> later.wide() && later.size() == turn.size());
      }
      if (!scope.sizeMattered() && !scope.widthMattered()) {
        turns.clear();
      }
    }
    attempt = null;
    repairs = 0;
    finished = turns.isEmpty() || model != null;
    if (!finished) {
      turn = turns.remove();
      scope = new Scope(turn.size(), turn.wide());
    }
  }
}
