package org.setlog.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A Markdown table with even columns, to read on a terminal or paste into the docs. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    rows.add(List.of(headings));
    rows.add(Arrays.stream(headings).map(heading -> "---").toList());
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
  }

  void print(PrintStream out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    out.println();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        out.printf("| %-" + widths[column] + "s ", row.get(column));
      }
      out.println("|");
    }
  }
}
