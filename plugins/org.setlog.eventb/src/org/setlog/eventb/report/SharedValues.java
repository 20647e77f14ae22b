package org.setlog.eventb.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Entry;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Group;
import org.setlog.eventb.explain.Story;

/**
 * The one set of values that refutes several obligations of an event, with what each makes of it.
 */
record SharedValues(List<Answer.Values> each) {
  static SharedValues of(List<Result> refuted) {
    return new SharedValues(
        refuted.stream().map(result -> ((Answer.Refuted) result.answer()).values()).toList());
  }

  Answer.Values first() {
    return each.get(0);
  }

  private Stream<Explanation> explanations() {
    return each.stream().flatMap(values -> values.explanation().stream());
  }

  /** As much of the event as any of them needs. */
  List<Story.Passage> event() {
    return explanations()
        .map(explanation -> explanation.story().event())
        .max(
            Comparator.comparing(
                passages -> passages.stream().mapToInt(passage -> passage.quotes().size()).sum()))
        .orElse(List.of());
  }

  List<Counterexample.Binding> bindings() {
    Map<String, Counterexample.Binding> byName = new LinkedHashMap<>();
    each.forEach(
        values ->
            values
                .plain()
                .bindings()
                .forEach(binding -> byName.putIfAbsent(binding.name(), binding)));
    return List.copyOf(byName.values());
  }

  /** An entry is relevant if it is so to any of them. */
  List<Group> groups() {
    Map<Group.Kind, Map<String, Entry>> kinds = new TreeMap<>();
    for (Group group :
        explanations().flatMap(explanation -> explanation.groups().stream()).toList()) {
      Map<String, Entry> entries =
          kinds.computeIfAbsent(group.kind(), kind -> new LinkedHashMap<>());
      group
          .entries()
          .forEach(
              entry ->
                  entries.merge(entry.name(), entry, (old, next) -> old.relevant() ? old : next));
    }
    return kinds.entrySet().stream()
        .map(kind -> new Group(kind.getKey(), List.copyOf(kind.getValue().values())))
        .toList();
  }

  Set<String> names(Function<Entry, Boolean> wanted) {
    return groups().stream()
        .flatMap(group -> group.entries().stream())
        .filter(wanted::apply)
        .map(Entry::name)
        .collect(Collectors.toSet());
  }

  List<Change> changes() {
    Map<String, Change> byName = new LinkedHashMap<>();
    explanations()
        .flatMap(explanation -> explanation.changes().stream())
        .forEach(
            change ->
                byName.merge(
                    change.name(),
                    change,
                    (old, next) -> old.relevant() && old.after().isPresent() ? old : next));
    return List.copyOf(byName.values());
  }

  List<String> remarks() {
    return explanations()
        .flatMap(explanation -> explanation.remarks().stream())
        .distinct()
        .toList();
  }
}
