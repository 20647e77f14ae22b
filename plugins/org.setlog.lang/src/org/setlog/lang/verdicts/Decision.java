package org.setlog.lang.verdicts;

import java.util.List;
import java.util.Map;
import org.setlog.lang.syntax.Expr;

/** Whether a goal has a solution. */
public sealed interface Decision {
  /** The goal was evaluated and found true under these ground values of its free variables. */
  record Sat(Map<String, Expr> values) implements Decision {}

  /** The conjuncts at these positions of {@link Exprs#conjuncts} have no solution together. */
  record Unsat(List<Integer> neededConjuncts) implements Decision {}

  /** Neither was shown; the reason is a phrase for the user. */
  record Unknown(String reason) implements Decision {}
}
