package org.setlog.solver.arithmetic;

/**
 * Asserted bounds that cannot hold together. A reason may occur twice if it was given for two
 * bounds.
 *
 * @param reasons what the caller passed along with each bound
 * @param coefficients one multiplier for each bound, read as {@code variable − upper ≤ 0} or {@code
 *     lower − variable ≤ 0}
 */
public record Conflict(int[] reasons, Rational[] coefficients, Kind kind) {
  /** What the multipliers show. */
  public enum Kind {
    /** They are positive, and the weighted sum of the bounds is a positive constant. */
    FARKAS,
    /**
     * The bounds come in pairs, upper then lower, that each fix a variable. The lower ones have the
     * multiplier zero. The weighted sum of the equations has integer coefficients and a fractional
     * constant.
     */
    DIVISIBILITY
  }
}
