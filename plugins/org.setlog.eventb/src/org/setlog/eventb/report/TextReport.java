package org.setlog.eventb.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setlog.eventb.findings.Finding;

/**
 * For a person: each obligation that is not proved as it turns up, then the other findings, then a
 * table by component.
 */
final class TextReport implements Report {
  private final PrintWriter out;
  private final boolean verbose;
  private final Map<String, Tally> components = new LinkedHashMap<>();
  private final FindingList findings = new FindingList();
  private Tally all = Tally.NONE;

  TextReport(PrintWriter out, boolean verbose) {
    this.out = out;
    this.verbose = verbose;
  }

  @Override
  public void add(List<Result> alike) {
    for (Result result : alike) {
      all = all.plus(Tally.of(result));
      components.merge(result.qualifiedComponent(), Tally.of(result), Tally::plus);
    }
    if (verbose || !(alike.get(0).answer() instanceof Answer.Proved)) {
      alike.forEach(
          result ->
              out.println(
                  result.answer().verdict() + ": " + Display.brief(result.qualifiedName())));
      Details.of(alike, verbose).forEach(line -> out.println("  " + line));
      out.println();
      out.flush();
    }
  }

  @Override
  public void conclude(List<Finding> more) {
    findings.addAll(more);
  }

  @Override
  public void finish() {
    for (FindingList.Shared finding : findings.shared()) {
      out.println(
          Display.brief(
              finding.title() + (finding.subject().isEmpty() ? "" : ": " + finding.subject())));
      out.println("  " + Display.brief(finding.message()));
      out.println();
    }
    List<List<String>> rows = new ArrayList<>(List.of(Tally.HEADINGS));
    components.forEach((name, tally) -> rows.add(tally.row(Display.line(name))));
    printTable(rows);
    out.println();
    out.println(all.sentence());
    if (!findings.isEmpty()) {
      out.println(findings.sentence());
    }
    out.flush();
  }

  /** The first column is flush left, the numbers flush right. */
  private void printTable(List<List<String>> rows) {
    int[] widths = new int[Tally.HEADINGS.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column == 0 ? cell + padding : "  " + padding + cell);
      }
      out.println(line);
    }
  }
}
