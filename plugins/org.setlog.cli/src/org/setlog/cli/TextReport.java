package org.setlog.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For a person: each obligation that is not proved as it turns up, then a table by component. */
final class TextReport implements Report {
  private static final List<String> HEADINGS =
      List.of("Component", "Total", "Proved", "Refuted", "Unknown", "Seconds");

  private final PrintWriter out;
  private final ProgressBar progress;
  private final boolean verbose;
  private final Map<String, Tally> components = new LinkedHashMap<>();
  private Tally all = Tally.NONE;

  TextReport(Terminal terminal, int total, boolean verbose) {
    this.out = terminal.out();
    this.progress = new ProgressBar(terminal, total);
    this.verbose = verbose;
    progress.show(all);
  }

  @Override
  public void add(Result result) {
    Tally tally = Tally.of(result);
    all = all.plus(tally);
    components.merge(result.qualifiedComponent(), tally, Tally::plus);
    if (verbose || tally.proved() == 0) {
      progress.clear();
      String name = result.qualifiedComponent() + "/" + result.obligation();
      out.println(result.finding().verdict() + ": " + Display.line(name));
      Details.of(result, verbose).forEach(line -> out.println("  " + line));
      out.println();
      out.flush();
    }
    progress.show(all);
  }

  @Override
  public void finish() {
    progress.clear();
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    components.forEach((name, tally) -> rows.add(row(Display.line(name), tally)));
    printTable(rows);
    out.println();
    out.println(
        "%s: %s proved, %s refuted, %s unknown."
            .formatted(
                Display.count(all.total(), "obligation"),
                all.proved(),
                all.refuted(),
                all.unknown()));
  }

  private static List<String> row(String name, Tally tally) {
    return List.of(
        name,
        String.valueOf(tally.total()),
        String.valueOf(tally.proved()),
        String.valueOf(tally.refuted()),
        String.valueOf(tally.unknown()),
        BigDecimal.valueOf(tally.nanos() / 1_000_000, 3).toPlainString());
  }

  /** The first column is flush left, the numbers flush right. */
  private void printTable(List<List<String>> rows) {
    int[] widths = new int[HEADINGS.size()];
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
