package org.setlog.eventb.explain;

import java.util.List;

/**
 * A part of the goal, with its value.
 *
 * @param value the status as a word, or the value of an expression
 * @param instance empty, or the values for which a ∀ fails or an ∃ holds; the parts below use them
 * @param open whether it lies on the way to what makes the goal false
 */
public record Part(
    String text, Status status, String value, String instance, boolean open, List<Part> parts) {
  /** What the evaluator found. */
  public enum Status {
    TRUE,
    FALSE,
    UNDEFINED,
    UNKNOWN,
    /** It is an expression, and has a value. */
    VALUE
  }
}
