package org.setlog.cli;

import java.util.ArrayList;
import java.util.List;
import org.setlog.eventb.Counterexample;

/** The lines that explain a result to a person. */
final class Details {
  /** Beyond the goal's own values, which are always shown. */
  private static final int MOST_OTHER_VALUES = 20;

  private static final int MOST_HYPOTHESES = 20;
  private static final int HEADING_WIDTH = 11;

  private final List<String> lines = new ArrayList<>();
  private final boolean whole;

  private Details(boolean whole) {
    this.whole = whole;
  }

  /** Long lists are cut short unless {@code whole}. */
  static List<String> of(Result result, boolean whole) {
    Details details = new Details(whole);
    Finding finding = result.finding();
    if (finding instanceof Finding.Proved proved) {
      List<String> needed = proved.hypotheses();
      details.section("from", needed.isEmpty() ? "no hypothesis" : String.join(", ", needed));
    } else if (finding instanceof Finding.Refuted refuted) {
      List<String> given = refuted.selected().stream().map(Details::hypothesis).toList();
      details.section("given", details.cut(given, MOST_HYPOTHESES));
      details.section("goal", result.goal());
      details.values("false when", refuted.values());
    } else if (finding instanceof Finding.Unknown unknown) {
      details.section("reason", unknown.reason());
      unknown.candidate().ifPresent(candidate -> details.candidate(result.goal(), candidate));
    }
    return details.lines;
  }

  private void candidate(String goal, Finding.Candidate candidate) {
    section("goal", goal);
    values("candidate", candidate.values());
    List<String> unchecked = candidate.unchecked();
    if (!unchecked.isEmpty()) {
      section("unchecked", whole ? String.join(", ", unchecked) : Display.few(unchecked));
    }
  }

  private void values(String heading, Counterexample values) {
    List<String> inGoal = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Counterexample.Binding binding : values.bindings()) {
      (binding.inGoal() ? inGoal : others).add(binding.name() + " = " + binding.value());
    }
    section(heading, inGoal.isEmpty() ? List.of("(no value needs choosing)") : inGoal);
    section("with", cut(others, MOST_OTHER_VALUES));
  }

  private List<String> cut(List<String> items, int most) {
    if (whole || items.size() <= most + 1) {
      return items;
    }
    List<String> shown = new ArrayList<>(items.subList(0, most));
    shown.add("and " + (items.size() - most) + " more; --verbose shows them");
    return shown;
  }

  private void section(String heading, String item) {
    section(heading, List.of(item));
  }

  private void section(String heading, List<String> items) {
    String margin = heading;
    for (String item : items) {
      lines.add(margin + " ".repeat(HEADING_WIDTH - margin.length()) + " " + Display.line(item));
      margin = "";
    }
  }

  private static String hypothesis(Finding.Hypothesis hypothesis) {
    return hypothesis.name().equals(hypothesis.text())
        ? hypothesis.text()
        : hypothesis.name() + ": " + hypothesis.text();
  }
}
