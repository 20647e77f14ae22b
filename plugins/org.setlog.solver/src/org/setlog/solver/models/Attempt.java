package org.setlog.solver.models;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.setlog.logic.Term;
import org.setlog.solver.sat.IntList;

/** Looks for values that satisfy the circuit of some facts in one scope. It can be resumed. */
final class Attempt {
  /** Where the attempt stands. */
  enum Status {
    RUNNING,
    SOLVED,
    UNSATISFIABLE
  }

  /** A fact that takes more steps to encode waits until some values violate it. */
  private static final long CHEAP_FACT = 300;

  /** Products are first tried on numbers up to this size, before their values are kept. */
  private static final int SMALL_FACTOR = 10;

  private final Encoding encoding;
  private final Budget budget;
  private final Vocabulary vocabulary;
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Set<Term> included = new HashSet<>();
  private boolean shrinking;
  private long encodingSteps;
  private long searchSteps;

  /** The facts give the unknowns their shapes; none is required yet. */
  Attempt(List<Term> facts, CarrierFacts carrierFacts, Scope scope, Budget budget) {
    this.budget = budget;
    budget.spend(5 + facts.size());
    encoding = new Encoding(facts, carrierFacts, scope, budget);
    vocabulary = Vocabulary.of(facts);
    vocabulary.carriers().forEach(sort -> tasks.add(() -> encoding.carriers.universe(sort)));
    vocabulary.constants().forEach(name -> tasks.add(() -> encoding.constants.symbolOf(name)));
  }

  void require(Term fact) {
    included.add(fact);
    tasks.add(() -> encode(fact));
  }

  /** Requires the fact if that is cheap, and otherwise passes it on. */
  void offer(Term fact, Consumer<Term> declined) {
    tasks.add(
        () -> {
          if (budget.completesWithin(CHEAP_FACT + 2L * fact.size(), () -> encode(fact))) {
            included.add(fact);
          } else {
            declined.accept(fact);
          }
        });
  }

  boolean includes(Term fact) {
    return included.contains(fact);
  }

  private void encode(Term fact) {
    encoding.solver.require(encoding.terms.formula(fact, Terms.NO_VARIABLES, Polarity.POSITIVE));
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

  /** Encodes one thing, or searches for about so many steps at most. */
  Status advance(long steps) {
    long before = budget.spent();
    if (!tasks.isEmpty() && !encoding.solver.isContradicted()) {
      if (budget.completes(tasks.element())) {
        tasks.remove();
      }
      encodingSteps += budget.spent() - before;
      return Status.RUNNING;
    }
    Status status =
        switch (encoding.solver.solve(steps)) {
          case UNSATISFIABLE -> Status.UNSATISFIABLE;
          case OUT_OF_STEPS -> Status.RUNNING;
          case DONE -> refineProducts() ? Status.RUNNING : Status.SOLVED;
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
  Reading read() {
    return new Reading(encoding, vocabulary);
  }
}
