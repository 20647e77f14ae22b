package org.setlog.eventb.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Texts;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Part;

/** The lines that explain a result to a person. */
final class Details {
  /** Beyond the goal's own values, which are always shown. */
  private static final int MOST_OTHER_VALUES = 20;

  private static final int MOST_HYPOTHESES = 20;
  private static final int HEADING_WIDTH = 11;
  private static final int LONGEST_PART = 100;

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
      List<String> given = refuted.values().selected().stream().map(Details::hypothesis).toList();
      details.section("given", details.cut(given, MOST_HYPOTHESES));
      details.values(result.goal(), "false when", refuted.values());
    } else if (finding instanceof Finding.Unknown unknown) {
      details.section("reason", unknown.reason());
      unknown.candidate().ifPresent(candidate -> details.candidate(result.goal(), candidate));
    }
    return details.lines;
  }

  private void candidate(String goal, Finding.Candidate candidate) {
    values(goal, "candidate", candidate.values());
    List<String> unchecked = candidate.unchecked();
    if (!unchecked.isEmpty()) {
      section("unchecked", whole ? String.join(", ", unchecked) : Display.few(unchecked));
    }
  }

  private void values(String goal, String heading, Finding.Values values) {
    Optional<Explanation> explanation = values.explanation();
    section(
        "goal",
        explanation
            .map(known -> known.goal().text())
            .filter(text -> !text.endsWith("…"))
            .orElse(goal));
    List<String> inGoal = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Counterexample.Binding binding : values.plain().bindings()) {
      (binding.inGoal() ? inGoal : others).add(binding.name() + " = " + binding.value());
    }
    section(heading, inGoal.isEmpty() ? List.of("(no value needs choosing)") : inGoal);
    section("with", cut(others, MOST_OTHER_VALUES));
    if (explanation.isPresent()) {
      section("after", explanation.get().changes().stream().flatMap(Details::change).toList());
      List<String> steps = new ArrayList<>();
      below(explanation.get().goal(), "", steps);
      section("because", cut(steps, MOST_OTHER_VALUES));
    }
  }

  private static Stream<String> change(Change change) {
    return change.after().filter(value -> change.changed()).stream()
        .map(value -> change.name() + " = " + value.text());
  }

  /** The way to the failure, with the parts beside it that are not bare identifiers. */
  private void below(Part parent, String indent, List<String> steps) {
    if (!parent.instance().isEmpty()) {
      steps.add(indent + "for " + parent.instance() + ":");
    }
    for (Part part : parent.parts()) {
      boolean expression = part.status() == Part.Status.VALUE;
      if (expression ? !part.parts().isEmpty() : part.open() || parent.parts().size() <= 2) {
        String text = whole ? part.text() : Texts.cut(part.text(), LONGEST_PART);
        steps.add(indent + text + (expression ? " = " : "  is ") + part.value());
      }
      if (part.open()) {
        below(part, indent + "  ", steps);
      }
    }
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
    return hypothesis.name().isEmpty()
        ? hypothesis.text()
        : hypothesis.name() + ": " + hypothesis.text();
  }
}
