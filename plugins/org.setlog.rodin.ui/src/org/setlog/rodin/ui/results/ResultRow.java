package org.setlog.rodin.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.model.Source;
import org.setlog.rodin.review.ComponentResult;
import org.setlog.rodin.review.OpenObligation;
import org.setlog.rodin.review.OpenObligation.State;

/**
 * A row of the results: a heading, an obligation or another finding.
 *
 * @param key tells it from its siblings, and stays the same while its text changes
 */
record ResultRow(
    String key,
    List<String> cells,
    Optional<State> state,
    Optional<OpenObligation> obligation,
    Optional<Place> place,
    List<ResultRow> children) {

  /** Where a finding is. */
  record Place(IProject project, Source source) {}

  /** The false obligations, the other findings, and then what is left, by its state. */
  static List<ResultRow> of(List<ComponentResult> results) {
    List<ResultRow> headings = new ArrayList<>();
    for (State state : State.values()) {
      List<ResultRow> rows =
          results.stream().flatMap(result -> obligations(result, state).stream()).toList();
      headings.add(heading(state.title(), count(results, state), Optional.of(state), rows));
      if (state == State.FALSE) {
        List<ResultRow> others =
            results.stream()
                .flatMap(result -> otherFindings(result).map(finding -> of(result, finding)))
                .toList();
        headings.add(heading("other findings", others.size(), Optional.empty(), others));
      }
    }
    return headings.stream().filter(heading -> !heading.children.isEmpty()).toList();
  }

  /** Such as "40 proved, 1 false, 2 unknown, 1 other finding." */
  static String summary(List<ComponentResult> results) {
    List<String> counts =
        new ArrayList<>(
            List.of(results.stream().mapToInt(ComponentResult::discharged).sum() + " proved"));
    for (State state : State.values()) {
      if (count(results, state) > 0 || state == State.FALSE) {
        counts.add(count(results, state) + " " + state.title());
      }
    }
    long others = results.stream().flatMap(ResultRow::otherFindings).count();
    if (others > 0) {
      counts.add(others + (others == 1 ? " other finding" : " other findings"));
    }
    return String.join(", ", counts) + ".";
  }

  private static long count(List<ComponentResult> results, State state) {
    return results.stream()
        .flatMap(result -> result.open().stream())
        .filter(open -> open.state() == state)
        .count();
  }

  private static Stream<Finding> otherFindings(ComponentResult result) {
    return result.findings().stream()
        .filter(finding -> finding.kind() != Finding.Kind.FALSE_OBLIGATION);
  }

  private static ResultRow heading(
      String title, long count, Optional<State> state, List<ResultRow> rows) {
    String text =
        title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1) + " (" + count + ")";
    return new ResultRow(
        title, List.of(text, "", ""), state, Optional.empty(), Optional.empty(), rows);
  }

  /** Those with one cause stand below the first of them. */
  private static List<ResultRow> obligations(ComponentResult result, State state) {
    Map<Object, List<OpenObligation>> causes = new LinkedHashMap<>();
    result.open().stream()
        .filter(open -> open.state() == state)
        .forEach(
            open ->
                causes
                    .computeIfAbsent(
                        open.sameCause().isEmpty() ? open.status() : open.sameCause(),
                        key -> new ArrayList<>())
                    .add(open));
    return causes.values().stream()
        .map(
            same ->
                of(
                    result,
                    same.get(0),
                    same.stream().skip(1).map(open -> of(result, open, List.of())).toList()))
        .toList();
  }

  private static ResultRow of(
      ComponentResult result, OpenObligation open, List<ResultRow> sameCause) {
    String name = open.status().getElementName();
    String more = sameCause.isEmpty() ? "" : " and " + sameCause.size() + " more";
    return new ResultRow(
        where(result) + "/" + name,
        List.of(name + more, where(result), open.detail()),
        Optional.of(open.state()),
        Optional.of(open),
        Optional.empty(),
        sameCause);
  }

  private static ResultRow of(ComponentResult result, Finding finding) {
    return new ResultRow(
        finding.line(),
        List.of(finding.kind().title(), where(result), finding.message()),
        Optional.empty(),
        Optional.empty(),
        finding.place().map(source -> new Place(result.project(), source)),
        List.of());
  }

  private static String where(ComponentResult result) {
    return result.project().getName() + "/" + result.name();
  }
}
