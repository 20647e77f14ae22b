package org.setlog.solver.models;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The scopes to try, small ones first. A scope that proves hard comes again with more patience. */
final class Schedule {
  /** A scope, and how many steps to search in it before the next gets its turn. */
  private record Turn(int size, boolean wide, long patience) {}

  private static final int[] SIZES = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

  /** After the narrow scope of a key's size comes the wide one of its value's. */
  private static final Map<Integer, Integer> WIDE_AFTER = Map.of(4, 1, 8, 2, 16, 4);

  private static final long FIRST_PATIENCE = 20_000;
  private static final int PATIENCE_GROWTH = 8;

  private final Deque<Turn> turns = new ArrayDeque<>();
  private Turn turn;
  private Scope scope;
  private boolean widthMattered;

  Schedule() {
    for (int size : SIZES) {
      turns.add(new Turn(size, false, FIRST_PATIENCE));
      if (WIDE_AFTER.containsKey(size)) {
        turns.add(new Turn(WIDE_AFTER.get(size), true, FIRST_PATIENCE / 2));
      }
    }
    turn = turns.remove();
    scope = new Scope(turn.size(), turn.wide());
  }

  Scope scope() {
    return scope;
  }

  /** Without limit where no other scope would be different. */
  long patience() {
    return scope.sizeMattered() || scope.widthMattered() ? turn.patience() : Long.MAX_VALUE / 2;
  }

  void postpone() {
    turns.add(new Turn(turn.size(), turn.wide(), PATIENCE_GROWTH * turn.patience()));
  }

  void dropLarger() {
    turns.removeIf(later -> later.wide() == turn.wide() && later.size() > turn.size());
  }

  /** Moves to the next scope that could make a difference, if there is one. */
  boolean advance() {
    widthMattered |= scope.widthMattered();
    if (!scope.sizeMattered()) {
      dropLarger();
    }
    while (!turns.isEmpty()) {
      turn = turns.remove();
      if (!turn.wide() || widthMattered) {
        scope = new Scope(turn.size(), turn.wide());
        return true;
      }
    }
    return false;
  }
}
