package org.setlog.solver.arithmetic;

import java.math.BigInteger;

/** What is known about integer solutions of the asserted bounds. */
public sealed interface IntegerCheck {
  /** The current values are integers and meet every bound. */
  record Feasible() implements IntegerCheck {}

  /** There is no integer solution. */
  record Infeasible(Conflict conflict) implements IntegerCheck {}

  /**
   * The caller must decide between {@code sum ≤ bound} and {@code sum ≥ bound + 1}; either excludes
   * the current values. The variables were made by {@link LinearSolver#newVariable}, and ascend.
   * The coefficients are coprime and the first is positive.
   */
  record Branch(int[] variables, BigInteger[] coefficients, BigInteger bound)
      implements IntegerCheck {}
}
