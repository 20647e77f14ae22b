package org.setlog.solver.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The literals that are true, in order, each with its decision level and its reason. */
final class Assignment {
  final IntList trail = new IntList();
  private final IntList levelStarts = new IntList();
  private boolean[] truth = new boolean[128];
  private int[] levels = new int[64];
  private @Nullable Clause[] reasons = new Clause[64];
  private int variables;

  int newVariable() {
    if (variables == levels.length) {
      truth = Arrays.copyOf(truth, 4 * variables);
      levels = Arrays.copyOf(levels, 2 * variables);
      reasons = Arrays.copyOf(reasons, 2 * variables);
    }
    return variables++;
  }

  int variables() {
    return variables;
  }

  boolean isTrue(int literal) {
    return truth[literal];
  }

  boolean isFalse(int literal) {
    return truth[Literals.not(literal)];
  }

  int level() {
    return levelStarts.size();
  }

  int levelOf(int literal) {
    return levels[Literals.variable(literal)];
  }

  /** The clause that implied a true literal which is no decision. */
  Clause reasonOf(int literal, Theory theory) {
    Clause reason = reasons[Literals.variable(literal)];
    if (reason == null) {
      reason = theory.explain(literal);
      reasons[Literals.variable(literal)] = reason;
    }
    return reason;
  }

  /** The reason if it is at hand; decisions and unexplained implications have none. */
  @Nullable Clause knownReasonOf(int literal) {
    return reasons[Literals.variable(literal)];
  }

  void assign(int literal, @Nullable Clause reason) {
    truth[literal] = true;
    levels[Literals.variable(literal)] = level();
    reasons[Literals.variable(literal)] = reason;
    trail.add(literal);
  }

  void openLevel() {
    levelStarts.add(trail.size());
  }

  void backtrack(int level, VariableOrder order) {
    int start = levelStarts.get(level);
    while (trail.size() > start) {
      int literal = trail.removeLast();
      truth[literal] = false;
      order.release(literal);
    }
    levelStarts.truncate(level);
  }
}
