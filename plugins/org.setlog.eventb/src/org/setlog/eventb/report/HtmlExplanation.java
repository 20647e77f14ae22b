package org.setlog.eventb.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Entry;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Group;
import org.setlog.eventb.explain.Part;
import org.setlog.eventb.explain.Quote;
import org.setlog.eventb.explain.Shown;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.explain.Table;

/** The explanation of one counterexample or candidate, as a part of a page. */
final class HtmlExplanation {
  private final Html html;

  HtmlExplanation(Html html) {
    this.html = html;
  }

  /** The goals are those that the values refute, in their order. */
  void write(List<String> goals, SharedValues shared) {
    shared.remarks().forEach(remark -> html.element("p", remark, "class", "candidate"));
    for (Story.Passage passage : shared.event()) {
      html.element("h3", "The event's " + passage.heading());
      quotes(passage.quotes());
    }
    for (int i = 0; i < goals.size(); i++) {
      failure(goals.get(i), shared.each().get(i).explanation());
    }
    Optional<Explanation> explanation = shared.first().explanation();
    if (explanation.isEmpty()) {
      html.element("h3", "Values");
      shared
          .bindings()
          .forEach(
              binding ->
                  html.open("div")
                      .element("code", binding.name() + " = " + binding.value())
                      .close("div"));
      return;
    }
    // The parameters say which occurrence of the event it is, so they stand above its effect.
    List<Group> groups = shared.groups();
    groups.stream().filter(group -> group.kind() == Group.Kind.PARAMETERS).forEach(this::group);
    changes(shared.changes());
    groups.stream().filter(group -> group.kind() != Group.Kind.PARAMETERS).forEach(this::group);
    hypotheses(shared.first().selected());
    // A predicate that is cut short would be of no use.
    if (explanation.get().predicate().length() <= Html.LONGEST_TEXT) {
      html.open("div", "class", "extra")
          .details(false)
          .element("summary", "The values as an Event-B predicate");
      html.element("code", explanation.get().predicate(), "class", "copy").close("details", "div");
    }
  }

  private void failure(String goal, Optional<Explanation> explanation) {
    if (explanation.isEmpty()) {
      html.element("h3", "Goal").element("code", goal);
      return;
    }
    Story story = explanation.get().story();
    boolean told = !story.failure().isEmpty() && !explanation.get().candidate();
    html.element("h3", "Why the goal is false" + (told ? ": " + story.failure() : ""));
    quotes(story.subject().stream().toList());
    part(explanation.get().goal());
  }

  private void quotes(List<Quote> quotes) {
    if (!quotes.isEmpty()) {
      html.open("table", "class", "values");
      quotes.forEach(
          quote ->
              html.open("tr")
                  .element("th", quote.name())
                  .open("td")
                  .element("code", quote.text())
                  .close("td", "tr"));
      html.close("table");
    }
  }

  private void part(Part part) {
    boolean leaf = part.parts().isEmpty();
    html.open("div", "class", part.open() ? "part blamed" : "part");
    if (leaf) {
      html.open("div", "class", "leaf");
    } else {
      html.details(part.open()).open("summary");
    }
    if (part.status() == Part.Status.VALUE) {
      html.element("code", part.text()).text(" = ").element("code", part.value(), "class", "value");
    } else {
      html.element("span", part.value(), "class", "badge " + part.value())
          .text(" ")
          .element("code", spaced(part.text()));
    }
    html.close(leaf ? "div" : "summary");
    if (!part.instance().isEmpty()) {
      html.open("div", "class", "instance")
          .text(part.status() == Part.Status.FALSE ? "fails for " : "holds for ");
      html.element("code", part.instance()).close("div");
    }
    part.parts().forEach(this::part);
    if (!leaf) {
      html.close("details");
    }
    html.close("div");
  }

  /** Rodin prints a predicate with no room around its connectives and relations. */
  private static String spaced(String predicate) {
    return predicate.replaceAll(" ?([∧∨⇒⇔=≠∈∉⊆⊂⊈⊄≤≥<>]) ?", " $1 ");
  }

  private void changes(List<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    html.element("h3", "Before and after the event");
    folded(
        changes,
        Change::relevant,
        some -> {
          html.open("table", "class", "values").headings(List.of("Variable", "Before", "After"));
          some.forEach(this::change);
          html.close("table");
        });
  }

  private void change(Change change) {
    html.open("tr", "class", change.changed() ? "assigned" : "kept").element("th", change.name());
    html.open("td");
    side(change.before(), change.changed(), "no value");
    html.close("td").open("td");
    side(
        change.after().filter(value -> change.changed()),
        true,
        change.changed() ? "not determined" : "unchanged");
    html.close("td", "tr");
  }

  private void side(Optional<Shown> value, boolean drawn, String otherwise) {
    if (value.isEmpty()) {
      html.element("span", otherwise, "class", "note");
    } else if (drawn) {
      shown(value.get());
    } else {
      html.element("code", value.get().text());
    }
  }

  private void group(Group group) {
    html.element("h3", group.kind().title());
    folded(
        group.entries(),
        Entry::relevant,
        some -> {
          html.open("table", "class", "values");
          for (Entry entry : some) {
            html.open("tr").element("th", entry.name()).open("td");
            shown(entry.value());
            html.close("td", "tr");
          }
          html.close("table");
        });
  }

  /** Draws the relevant items, and then the others behind a fold. */
  private <T> void folded(List<T> items, Function<T, Boolean> relevant, Consumer<List<T>> draw) {
    List<T> first = items.stream().filter(relevant::apply).toList();
    List<T> rest = items.stream().filter(item -> !relevant.apply(item)).toList();
    if (!first.isEmpty()) {
      draw.accept(first);
    }
    if (!rest.isEmpty()) {
      html.details(false)
          .element(
              "summary",
              rest.size() + " that neither the goal nor the event mentions",
              "class",
              "note");
      draw.accept(rest);
      html.close("details");
    }
  }

  private void hypotheses(List<Answer.Hypothesis> selected) {
    if (selected.isEmpty()) {
      return;
    }
    html.open("div", "class", "extra").details(false).element("summary", "The selected hypotheses");
    html.open("table", "class", "values");
    for (Answer.Hypothesis hypothesis : selected) {
      html.open("tr").element("th", hypothesis.name());
      html.open("td").element("code", spaced(hypothesis.text())).close("td", "tr");
    }
    html.close("table", "details", "div");
  }

  private void shown(Shown value) {
    if (value.table().isEmpty()) {
      html.element("code", value.text(), "class", "plain");
      return;
    }
    Table table = value.table().get();
    html.open("div", "class", "relation").open("table", "class", "pairs");
    html.headings(List.of(table.from(), table.to()));
    for (Table.Row row : table.rows()) {
      html.open("tr", "class", row.changed() ? "changed" : "same");
      html.element("td", row.from()).element("td", row.to()).close("tr");
    }
    if (!table.note().isEmpty()) {
      html.open("tr").element("td", table.note(), "colspan", 2, "class", "note").close("tr");
    }
    html.close("table");
    value.diagram().ifPresent(diagram -> Svg.write(diagram, value.text(), html));
    html.close("div");
  }
}
