package org.setlog.eventb.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Texts;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Entry;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Part;
import org.setlog.eventb.explain.Quote;
import org.setlog.eventb.explain.Story;

/** The lines that explain a result to a person. */
final class Details {

  private static final int MOST_OTHER_VALUES = 20;

  private static final int MOST_HYPOTHESES = 20;
  private static final int HEADING_WIDTH = 11;
  private static final int LONGEST_PART = 100;
  private static final int LONGEST_LINE = 400;
  private static final int LONGEST_WHOLE_LINE = 10_000;

  private final List<String> lines = new ArrayList<>();
  private final boolean whole;

  private Details(boolean whole) {
    this.whole = whole;
  }

  /**
   * For one result, or several that the same values refute. Long lists are cut short unless {@code
   * whole}.
   */
  static List<String> of(List<Result> alike, boolean whole) {
    Details details = new Details(whole);
    Answer answer = alike.get(0).answer();
    if (answer instanceof Answer.Proved proved) {
      List<String> needed = proved.hypotheses();
      details.section("from", needed.isEmpty() ? "no hypothesis" : String.join(", ", needed));
    } else if (answer instanceof Answer.Unknown unknown) {
      details.section("reason", unknown.reason());
      unknown.candidate().ifPresent(candidate -> details.candidate(alike.get(0).goal(), candidate));
    } else {
      details.refutation(alike);
    }
    return details.lines;
  }

  private void refutation(List<Result> alike) {
    SharedValues shared = SharedValues.of(alike);
    List<Story.Passage> event = shared.event();
    event.forEach(
        passage ->
            section(
                passage.heading(),
                cut(passage.quotes().stream().map(Quote::line).toList(), MOST_HYPOTHESES)));
    if (event.isEmpty() || whole) {
      section(
          "given",
          cut(
              shared.first().selected().stream().map(Details::hypothesis).toList(),
              MOST_HYPOTHESES));
    }
    values("false when", shared);
    for (Result result : alike) {
      failure(result.goal(), ((Answer.Refuted) result.answer()).values());
    }
    section("note", shared.remarks());
  }

  private void candidate(String goal, Answer.Candidate candidate) {
    values("candidate", new SharedValues(List.of(candidate.values())));
    reasons(goal, candidate.values().explanation(), true);
    List<String> unchecked = candidate.unchecked();
    if (!unchecked.isEmpty()) {
      section("unchecked", whole ? String.join(", ", unchecked) : Display.few(unchecked));
    }
  }

  private void values(String heading, SharedValues shared) {
    Set<String> mentioned = shared.names(Entry::relevant);
    // An event's own formulas say what matters. Elsewhere the hypotheses bring in more.
    Set<String> related = shared.event().isEmpty() ? shared.names(Entry::related) : Set.of();
    boolean explained = shared.first().explanation().isPresent();
    List<String> first = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Counterexample.Binding binding : shared.bindings()) {
      String line = binding.name() + " = " + binding.value();
      if (explained ? mentioned.contains(binding.name()) : binding.inGoal()) {
        first.add(line);
      } else if (whole || !explained || related.contains(binding.name())) {
        others.add(line);
      }
    }
    section(
        heading,
        first.isEmpty() ? List.of("(no value needs choosing)") : cut(first, 2 * MOST_OTHER_VALUES));
    section("with", cut(others, MOST_OTHER_VALUES));
    section("after", shared.changes().stream().flatMap(Details::change).toList());
  }

  private void failure(String goal, Answer.Values values) {
    Story story = values.explanation().map(Explanation::story).orElse(Story.NONE);
    section(
        "fault",
        Stream.concat(Stream.of(story.failure()), story.subject().map(Quote::line).stream())
            .filter(line -> !line.isEmpty())
            .toList());
    reasons(goal, values.explanation(), whole || !story.tellsGoal());
  }

  private void reasons(String goal, Optional<Explanation> explanation, boolean withGoal) {
    if (withGoal) {
      section(
          "goal",
          explanation
              .map(known -> known.goal().text())
              .filter(text -> !text.endsWith("…"))
              .orElse(goal));
    }
    List<String> steps = new ArrayList<>();
    explanation.ifPresent(known -> below(known.goal(), "", steps));
    section("because", cut(steps, MOST_OTHER_VALUES));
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
      lines.add(
          margin
              + " ".repeat(HEADING_WIDTH - margin.length())
              + " "
              + Display.line(
                  Texts.cut(
                      item,
                      whole
                          ? LONGEST_WHOLE_LINE
                          : heading.equals("reason") ? Answer.LONGEST_REASON : LONGEST_LINE)));
      margin = "";
    }
  }

  private static String hypothesis(Answer.Hypothesis hypothesis) {
    return hypothesis.name().isEmpty()
        ? hypothesis.text()
        : hypothesis.name() + ": " + hypothesis.text();
  }
}
