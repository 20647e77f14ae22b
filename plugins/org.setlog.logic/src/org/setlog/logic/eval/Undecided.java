package org.setlog.logic.eval;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The evaluator cannot tell this part; a connective may still be settled by its other parts. */
final class Undecided extends RuntimeException {
  /** Without a stack trace one instance serves all threads, and throwing it is cheap. */
  static final Undecided INSTANCE = new Undecided();

  private static final long serialVersionUID = 1L;

  private Undecided() {
    super(null, null, false, false);
  }

  /** Whether some item passes. One that does settles it, even if others are undecided. */
  static <T> boolean any(Iterable<T> items, Predicate<T> test) {
    boolean undecided = false;
    for (T item : items) {
      try {
        if (test.test(item)) {
          return true;
        }
      } catch (Undecided skipped) {
        undecided = true;
      }
    }
    if (undecided) {
      throw INSTANCE;
    }
    return false;
  }

  /** Disjunction, settled by a side that is true even if the other is undecided. */
  static boolean either(BooleanSupplier left, BooleanSupplier right) {
    try {
      if (left.getAsBoolean()) {
        return true;
      }
    } catch (Undecided undecided) {
      if (right.getAsBoolean()) {
        return true;
      }
      throw undecided;
    }
    return right.getAsBoolean();
  }
}
