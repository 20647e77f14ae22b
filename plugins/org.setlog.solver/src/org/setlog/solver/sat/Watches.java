package org.setlog.solver.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Unit propagation by two watched literals. */
final class Watches {
  private static final Clause[] NONE = {};

  private final Assignment assignment;
  private Clause[][] watchers = new Clause[0][];
  private int[] counts = new int[0];
  private long visits;

  Watches(Assignment assignment) {
    this.assignment = assignment;
  }

  void makeRoom(int variable) {
    int old = counts.length;
    if (Literals.positive(variable) >= old) {
      counts = Arrays.copyOf(counts, Math.max(128, 2 * old));
      watchers = Arrays.copyOf(watchers, counts.length);
      Arrays.fill(watchers, old, counts.length, NONE);
    }
  }

  long visits() {
    return visits;
  }

  /** Watches the two literals that stay false for the shortest time. */
  void attach(Clause clause) {
    int[] literals = clause.literals;
    for (int watch = 0; watch < 2; watch++) {
      int best = watch;
      for (int i = watch + 1; i < literals.length; i++) {
        if (falseSince(literals[i]) > falseSince(literals[best])) {
          best = i;
        }
      }
      clause.swap(watch, best);
      watch(literals[watch], clause);
    }
  }

  private int falseSince(int literal) {
    return assignment.isFalse(literal) ? assignment.levelOf(literal) : Integer.MAX_VALUE;
  }

  private void watch(int literal, Clause clause) {
    int count = counts[literal]++;
    if (count == watchers[literal].length) {
      watchers[literal] = Arrays.copyOf(watchers[literal], Math.max(4, 2 * count));
    }
    watchers[literal][count] = clause;
  }

  /** Assigns what follows from a literal that has become false; returns a false clause, if any. */
  @Nullable Clause propagate(int falsified) {
    Clause[] clauses = watchers[falsified];
    int count = counts[falsified];
    int kept = 0;
    Clause conflict = null;
    visits += count;
    for (int i = 0; i < count; i++) {
      Clause clause = clauses[i];
      if (clause.forgotten) {
        continue;
      }
      if (clause.literals[0] == falsified) {
        clause.swap(0, 1);
      }
      int other = clause.literals[0];
      if (conflict == null && !assignment.isTrue(other)) {
        if (moveWatch(clause)) {
          continue;
        }
        if (assignment.isFalse(other)) {
          conflict = clause;
        } else {
          assignment.assign(other, clause);
        }
      }
      clauses[kept++] = clause;
    }
    counts[falsified] = kept;
    return conflict;
  }

  private boolean moveWatch(Clause clause) {
    int[] literals = clause.literals;
    for (int i = 2; i < literals.length; i++) {
      if (!assignment.isFalse(literals[i])) {
        clause.swap(1, i);
        watch(literals[1], clause);
        return true;
      }
    }
    return false;
  }
}
