package org.setlog.eventb.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For a person: each obligation that is not proved as it turns up, then a table by component. */
final class TextReport implements Report {
  private final PrintWriter out;
  private final boolean verbose;
  private final Map<String, Tally> components = new LinkedHashMap<>();
  private Tally all = Tally.NONE;

  TextReport(PrintWriter out, boolean verbose) {
    this.out = out;
    this.verbose = verbose;
  }

  @Override
  public void add(Result result) {
    Tally tally = Tally.of(result);
    all = all.plus(tally);
    components.merge(result.qualifiedComponent(), tally, Tally::plus);
    if (verbose || tally.proved() == 0) {
      out.println(result.finding().verdict() + ": " + Display.line(result.qualifiedName()));
      Details.of(result, verbose).forEach(line -> out.println("  " + line));
      out.println();
      out.flush();
    }
  }

  @Override
  public void finish() {
    List<List<String>> rows = new ArrayList<>(List.of(Tally.HEADINGS));
    components.forEach((name, tally) -> rows.add(tally.row(Display.line(name))));
    printTable(rows);
    out.println();
    out.println(all.sentence());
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
