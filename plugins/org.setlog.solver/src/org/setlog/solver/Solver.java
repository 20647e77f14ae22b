package org.setlog.solver;

import org.setlog.logic.Deadline;

/** Proves or refutes a problem. Any number of threads may call it. */
public final class Solver {
  private Solver() {}

  public static Outcome solve(Problem problem, Deadline deadline) {
    return new Schedule(problem, deadline).run();
  }
}
