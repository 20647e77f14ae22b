package org.setlog.benchmark;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a project's {@code expected.tsv} says of an obligation.
 *
 * @param manual whether the project's authors proved it by hand
 */
record Expectation(String key, String status, boolean manual) {
  /** A table has a space where a name has a line break. */
  static String key(String project, String component, String obligation) {
    return project + "/" + component + "/" + obligation.replace('\n', ' ');
  }

  static List<Expectation> under(Path folder) throws IOException {
    List<Expectation> all = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path table : files.filter(file -> file.endsWith("expected.tsv")).toList()) {
        all.addAll(read(table));
      }
    }
    return all;
  }

  boolean forbids(String verdict) {
    return status.equals("valid") && verdict.equals("refuted")
        || status.startsWith("invalid") && verdict.equals("proved");
  }

  private static List<Expectation> read(Path table) throws IOException {
    String project = table.toAbsolutePath().normalize().getParent().getFileName().toString();
    List<String> lines = Files.readAllLines(table);
    List<String> headings = lines.isEmpty() ? List.of() : List.of(lines.get(0).split("\t"));
    if (!headings.containsAll(List.of("component", "obligation", "status"))) {
      throw new IOException(table + ":1: needs the columns component, obligation and status");
    }
    List<Expectation> rows = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String[] cells = lines.get(i).split("\t", -1);
      if (cells.length != headings.size()) {
        throw new IOException(table + ":" + (i + 1) + ": needs " + headings.size() + " cells");
      }
      String component = cells[headings.indexOf("component")];
      int authors = headings.indexOf("authors");
      rows.add(
          new Expectation(
              key(project, component, cells[headings.indexOf("obligation")]),
              cells[headings.indexOf("status")],
              authors >= 0 && cells[authors].equals("manual")));
    }
    return rows;
  }
}
