package org.setlog.logic.eval;

/** What the evaluator finds of a formula. */
public enum Truth {
  /** Well defined and true. */
  TRUE,
  /** Well defined and false. */
  FALSE,
  /** Its well-definedness condition, read from left to right as Rodin does, is false. */
  UNDEFINED,
  /** The evaluator cannot tell. */
  UNKNOWN
}
