package org.setlog.rodin.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Entry;
import org.setlog.eventb.explain.Group;
import org.setlog.eventb.explain.Part;
import org.setlog.eventb.explain.Quote;
import org.setlog.eventb.explain.Shown;
import org.setlog.eventb.explain.Story;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.view.Row.Relation;

/** The parts of an explanation as trees. */
final class Rows {
  private Rows() {}

  /** The groups that matter to the goal come first, and are open. */
  static List<Row> values(List<Group> groups) {
    List<Row> open = new ArrayList<>();
    List<Row> folded = new ArrayList<>();
    for (Group group : groups) {
      boolean matters = group.entries().stream().anyMatch(Entry::relevant);
      List<Row> rows = folding(group.entries(), entry -> entry.relevant() || !matters, Rows::value);
      (matters ? open : folded).add(Row.folder(group.kind().title(), matters, rows));
    }
    open.addAll(folded);
    return open;
  }

  private static Row value(Entry entry) {
    return new Row(
        List.of(entry.name(), entry.value().text()),
        null,
        false,
        List.of(),
        relation(entry.name(), Optional.of(entry.value())));
  }

  static List<Row> changes(List<Change> changes) {
    return folding(changes, change -> change.changed() || change.relevant(), Rows::change);
  }

  /** The two values of a changed variable stand one above the other, to compare. */
  private static Row change(Change change) {
    String name = change.name();
    if (!change.changed() && change.before().isPresent() && change.after().isPresent()) {
      return new Row(
          List.of(name, change.before().get().text()),
          null,
          false,
          List.of(),
          relation(name, change.before()));
    }
    List<Relation> relations = new ArrayList<>(relation(name + " before", change.before()));
    relations.addAll(relation(name + " after", change.after()));
    List<Row> states = new ArrayList<>();
    change.before().ifPresent(before -> states.add(state("before", before.text(), relations)));
    states.add(state("after", change.after().map(Shown::text).orElse("not determined"), relations));
    return change.changed()
        ? new Row(List.of(name, "changed"), Icon.CHANGED, true, states, relations)
        : new Row(List.of(name), null, true, states, relations);
  }

  private static Row state(String when, String value, List<Relation> relations) {
    return new Row(List.of(when, value), null, false, List.of(), relations);
  }

  static List<Row> story(Story story) {
    List<Row> rows = new ArrayList<>();
    for (Story.Passage passage : story.event()) {
      String title =
          passage.heading().substring(0, 1).toUpperCase(Locale.ROOT)
              + passage.heading().substring(1);
      rows.add(
          Row.folder(
              title, true, passage.quotes().stream().map(quote -> quote(quote, null)).toList()));
    }
    story
        .subject()
        .ifPresent(
            subject ->
                rows.add(Row.folder("What fails", true, List.of(quote(subject, Icon.FAILS)))));
    return rows;
  }

  private static Row quote(Quote quote, @Nullable Icon icon) {
    return new Row(
        List.of(quote.name(), quote.text()), icon, false, List.of(), List.of(), quote.source());
  }

  static Row goal(Part part) {
    List<Row> parts = part.parts().stream().map(Rows::goal).toList();
    if (!part.instance().isEmpty()) {
      parts = List.of(Row.folder("for " + part.instance(), true, parts));
    }
    return new Row(
        List.of(part.text(), part.value()), icon(part.status()), part.open(), parts, List.of());
  }

  private static @Nullable Icon icon(Part.Status status) {
    return switch (status) {
      case TRUE -> Icon.HOLDS;
      case FALSE -> Icon.FAILS;
      case UNDEFINED, UNKNOWN -> Icon.UNDECIDED;
      case VALUE -> null;
    };
  }

  private static List<Relation> relation(String title, Optional<Shown> value) {
    return value.filter(shown -> shown.table().isPresent()).stream()
        .map(shown -> new Relation(title, shown))
        .toList();
  }

  private static <T> List<Row> folding(List<T> all, Predicate<T> matters, Function<T, Row> row) {
    List<Row> rows = new ArrayList<>(all.stream().filter(matters).map(row).toList());
    List<Row> rest = all.stream().filter(matters.negate()).map(row).toList();
    if (!rest.isEmpty()) {
      rows.add(Row.folder(rest.size() + " more", false, rest));
    }
    return rows;
  }
}
