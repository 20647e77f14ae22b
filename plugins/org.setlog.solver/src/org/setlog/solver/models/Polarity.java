package org.setlog.solver.models;

/** Which truth value of a formula can help to satisfy the facts. */
enum Polarity {
  POSITIVE,
  NEGATIVE,
  BOTH;

  Polarity flipped() {
    return this == BOTH ? BOTH : this == POSITIVE ? NEGATIVE : POSITIVE;
  }
}
