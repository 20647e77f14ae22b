package org.setlog.logic.eval;

import org.setlog.logic.Deadline;

/** Counts the steps of one judgement, so that where it gives up does not depend on the clock. */
final class Budget {
  /** Ends the whole judgement. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private final Deadline deadline;
  private final long allowance;
  private long left;
  private long spent;

  Budget(Deadline deadline, long allowance) {
    this.deadline = deadline;
    this.allowance = allowance;
  }

  long left() {
    return left;
  }

  long spent() {
    return spent;
  }

  void renew() {
    left = allowance;
  }

  void spend(int steps) {
    spent += steps;
    left -= steps;
    if (left < 0) {
      throw new Spent();
    }
    if (steps > 64) {
      deadline.check();
    } else {
      deadline.tick();
    }
  }
}
