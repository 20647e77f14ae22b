package org.setlog.eventb.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.setlog.eventb.findings.Finding;

/** The findings of a run, less the false obligations, for a person to read. */
final class FindingList {
  /** What several components of a project have in common, as they do an inherited axiom. */
  record Shared(String title, String subject, String message) {}

  private final List<Finding> findings = new ArrayList<>();

  void addAll(List<Finding> more) {
    findings.addAll(more);
  }

  boolean isEmpty() {
    return findings.isEmpty();
  }

  boolean concerns(String qualifiedComponent) {
    return findings.stream().anyMatch(finding -> finding.subject().equals(qualifiedComponent));
  }

  List<Shared> shared() {
    Map<List<Object>, List<Finding>> alike = new LinkedHashMap<>();
    for (Finding finding : findings) {
      alike
          .computeIfAbsent(
              List.of(finding.kind(), finding.project(), finding.message()),
              key -> new ArrayList<>())
          .add(finding);
    }
    return alike.values().stream()
        .map(
            same ->
                new Shared(
                    same.get(0).kind().title(),
                    Display.few(same.stream().map(Finding::subject).toList()),
                    same.get(0).message()))
        .toList();
  }

  /** It follows the counts, which alone could read as a success. */
  String sentence() {
    return "%s: %s."
        .formatted(
            Display.count(findings.size(), "further finding"),
            findings.stream()
                .map(finding -> finding.kind().title())
                .distinct()
                .collect(Collectors.joining(", ")));
  }
}
