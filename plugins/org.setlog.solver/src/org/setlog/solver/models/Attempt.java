package org.setlog.solver.models;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.solver.sat.IntList;

/** Looks for values that satisfy the circuit of some facts in one scope. It can be resumed. */
final class Attempt {
  /** Where the attempt stands. */
  enum Status {
    RUNNING,
    SOLVED,
    UNSATISFIABLE
  }

  /** Products are first tried on numbers up to this size, before their values are kept. */
  private static final int SMALL_FACTOR = 10;

  private final Encoding encoding;
  private final Budget budget;
  private final Vocabulary vocabulary;
  private final Deque<Runnable> unencoded = new ArrayDeque<>();

  /** Whether to search briefly before the remaining facts are encoded. */
  private boolean probing;

  private boolean shrinking;
  private long encodingSteps;
  private long searchSteps;

  Attempt(List<Term> facts, CarrierFacts carrierFacts, Scope scope, Budget budget) {
    this.budget = budget;
    budget.spend(5 + facts.size() / 2);
    encoding = new Encoding(facts, carrierFacts, scope, budget);
    vocabulary = Vocabulary.of(facts);
    vocabulary.carriers().forEach(sort -> unencoded.add(() -> encoding.carriers.universe(sort)));
    vocabulary.constants().forEach(name -> unencoded.add(() -> encoding.constants.symbolOf(name)));
    // Facts without quantifiers are cheap, and often show at once that the scope is too small.
    facts.stream().filter(fact -> !fact.is(Op.FORALL)).forEach(this::require);
    unencoded.add(() -> probing = true);
    facts.stream().filter(fact -> fact.is(Op.FORALL)).forEach(this::require);
  }

  void require(Term fact) {
    unencoded.add(
        () -> {
          int signal = encoding.terms.formula(fact, Terms.NO_VARIABLES, Polarity.POSITIVE);
          encoding.solver.require(signal);
          probing |= signal == Circuit.FALSE;
        });
  }

  /** From now on, prefers few members and small numbers. */
  void shrink() {
    shrinking = true;
    wish(new IntList());
  }

  long encodingSteps() {
    return encodingSteps;
  }

  long searchSteps() {
    return searchSteps;
  }

  /** Does one piece of work, of about so many steps at most. */
  Status advance(long steps) {
    long before = budget.spent();
    if (!probing && !unencoded.isEmpty()) {
      if (budget.completes(unencoded.element())) {
        unencoded.remove();
      }
      encodingSteps += budget.spent() - before;
      return Status.RUNNING;
    }
    boolean partial = !unencoded.isEmpty();
    probing = false;
    Status status =
        switch (encoding.solver.solve(partial ? Math.min(steps, 2 * encodingSteps) : steps)) {
          case UNSATISFIABLE -> Status.UNSATISFIABLE;
          case OUT_OF_STEPS -> Status.RUNNING;
          case DONE -> partial || refineProducts() ? Status.RUNNING : Status.SOLVED;
        };
    searchSteps += budget.spent() - before;
    return status;
  }

  private boolean refineProducts() {
    IntList pins = new IntList();
    if (!encoding.products.refine(pins)) {
      return false;
    }
    wish(pins);
    return true;
  }

  private void wish(IntList pins) {
    IntList wishes = new IntList();
    if (shrinking) {
      encoding.shapes.wishFewMembers(wishes);
    }
    encoding.shapes.wishSmallNumbers(wishes, shrinking ? 0 : SMALL_FACTOR);
    for (int i = 0; i < pins.size(); i++) {
      wishes.add(pins.get(i));
    }
    encoding.solver.wish(wishes);
  }

  /** After {@link Status#SOLVED}: the values, which nothing has checked yet. */
  Model model() {
    return Reading.model(encoding, vocabulary);
  }
}
