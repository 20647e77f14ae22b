package org.setlog.eventb.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The counts of the verdicts of some obligations, and their summed time. */
public record Tally(int proved, int refuted, int unknown, long nanos) {
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  static final List<String> HEADINGS =
      List.of("Component", "Total", "Proved", "Refuted", "Unknown", "Seconds");

  public static Tally of(Result result) {
    Answer answer = result.answer();
    return new Tally(
        answer instanceof Answer.Proved ? 1 : 0,
        answer instanceof Answer.Refuted ? 1 : 0,
        answer instanceof Answer.Unknown ? 1 : 0,
        result.nanos());
  }

  public Tally plus(Tally other) {
    return new Tally(
        proved + other.proved,
        refuted + other.refuted,
        unknown + other.unknown,
        nanos + other.nanos);
  }

  /** The cells under {@link #HEADINGS}. */
  List<String> row(String name) {
    return Stream.<Object>of(name, total(), proved, refuted, unknown, seconds())
        .map(String::valueOf)
        .toList();
  }

  String seconds() {
    return BigDecimal.valueOf(nanos / 1_000_000, 3).toPlainString();
  }

  String sentence() {
    return "%s: %s proved, %s refuted, %s unknown."
        .formatted(Display.count(total(), "obligation"), proved, refuted, unknown);
  }

  public int total() {
    return proved + refuted + unknown;
  }
}
