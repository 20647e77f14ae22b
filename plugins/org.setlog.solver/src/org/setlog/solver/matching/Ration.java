package org.setlog.solver.matching;

import java.util.function.IntSupplier;
import java.util.function.LongConsumer;

/**
 * The steps that a trigger of several patterns may spend on one branch. Its matches can grow as a
 * power of the terms and starve all others, so past its ration it rests until the limit has risen.
 */
final class Ration {
  private static final int STEPS_AT_UNIT_LIMIT = 70;

  private final Workspace workspace;
  private final IntSupplier currentLimit;
  private final LongConsumer wholeMatch;
  private long spent;
  private boolean resting;

  /** The whole match tries the trigger on all nodes, within so many steps. */
  Ration(Workspace workspace, IntSupplier currentLimit, LongConsumer wholeMatch) {
    this.workspace = workspace;
    this.currentLimit = currentLimit;
    this.wholeMatch = wholeMatch;
  }

  /** At the start, and to catch up after a rest. */
  void matchAll() {
    set(0, false);
    spend(wholeMatch);
  }

  /** Runs some matching, unless the trigger rests, and tells it how many steps it may take. */
  void spend(LongConsumer matching) {
    if (resting) {
      return;
    }
    int limit = currentLimit.getAsInt();
    long allowed = (long) STEPS_AT_UNIT_LIMIT * limit * limit;
    long start = workspace.sat().steps();
    matching.accept(allowed - spent);
    long total = spent + workspace.sat().steps() - start;
    set(total, total >= allowed);
    if (resting) {
      workspace.agenda().add(limit + 1, this::matchAll);
    }
  }

  private void set(long newSpent, boolean newResting) {
    long oldSpent = spent;
    boolean oldResting = resting;
    spent = newSpent;
    resting = newResting;
    workspace
        .trail()
        .onUndo(
            () -> {
              spent = oldSpent;
              resting = oldResting;
            });
  }
}
