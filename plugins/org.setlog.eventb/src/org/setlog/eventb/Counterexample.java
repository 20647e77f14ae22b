package org.setlog.eventb;

import java.util.List;

/**
 * Values for a sequent's identifiers; those that the goal mentions come first.
 *
 * @param stored the values as one line of text with a format version, for {@link Prover#recheck}
 */
public record Counterexample(List<Binding> bindings, String stored) {
  private static final int LONGEST_SUMMARY = 80;

  /** An identifier and its value in Event-B notation. */
  public record Binding(String name, String value, boolean inGoal) {}

  /** One short line, with as many of the values as fit. */
  public String summary() {
    if (bindings.isEmpty()) {
      return "the goal is false as it stands";
    }
    String more = ", …";
    StringBuilder line = new StringBuilder();
    for (Binding binding : bindings) {
      String next = binding.name() + " = " + binding.value();
      if (line.isEmpty()) {
        line.append(Texts.cut(next, LONGEST_SUMMARY - more.length()));
      } else if (line.length() + next.length() + 2 + more.length() <= LONGEST_SUMMARY) {
        line.append(", ").append(next);
      } else {
        return line + more;
      }
    }
    return line.toString();
  }
}
