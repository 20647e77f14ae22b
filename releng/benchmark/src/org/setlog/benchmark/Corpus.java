package org.setlog.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.setlog.benchmark.Setlog.Row;

/** Reach and speed on real projects, in one run on all cores. */
final class Corpus {
  private final PrintStream out;
  private final Map<String, String> verdicts = new HashMap<>();
  private final List<Expectation> expectations = new ArrayList<>();

  Corpus(PrintStream out) {
    this.out = out;
  }

  /** False if a verdict contradicts its label or a labelled obligation has none. */
  boolean measure(Setlog setlog, List<Path> folders) throws IOException, InterruptedException {
    long start = System.nanoTime();
    List<Row> rows = setlog.prove(folders);
    double seconds = (System.nanoTime() - start) / 1e9;
    printProjects(rows);
    for (Row row : rows) {
      verdicts.put(
          Expectation.key(row.project(), row.component(), row.obligation()), row.verdict());
    }
    for (Path folder : folders) {
      expectations.addAll(Expectation.under(folder));
    }
    List<Expectation> wrong = those(one -> one.forbids(verdict(one)));
    List<Expectation> missing = those(one -> !verdicts.containsKey(one.key()));
    Table figures = new Table("Figure", "Value");
    if (!expectations.isEmpty()) {
      figures.add("wrong verdicts", wrong.size());
      figures.add("missing verdicts", missing.size());
      addReach(figures);
    }
    List<Double> millis = rows.stream().map(Row::millis).toList();
    figures.add("median, ms", Table.decimal(Statistics.percentile(millis, 50)));
    figures.add("90th percentile, ms", Table.decimal(Statistics.percentile(millis, 90)));
    figures.add("99th percentile, ms", Table.decimal(Statistics.percentile(millis, 99)));
    figures.add("slowest, ms", Table.decimal(Statistics.percentile(millis, 100)));
    figures.add("wall time, s", Table.decimal(seconds));
    figures.print(out);
    wrong.forEach(one -> out.println("WRONG: " + one.key() + " is labelled " + one.status()));
    return wrong.isEmpty() && missing.isEmpty();
  }

  private void printProjects(List<Row> rows) {
    Map<String, List<Row>> projects = new LinkedHashMap<>();
    rows.forEach(row -> projects.computeIfAbsent(row.project(), key -> new ArrayList<>()).add(row));
    Table table = new Table("Project", "Total", "Proved", "Refuted", "Unknown", "Median, ms");
    projects.forEach((name, own) -> addProject(table, name, own));
    addProject(table, "all", rows);
    table.print(out);
  }

  private static void addProject(Table table, String name, List<Row> rows) {
    table.add(
        name,
        rows.size(),
        count(rows, "proved"),
        count(rows, "refuted"),
        count(rows, "unknown"),
        Table.decimal(Statistics.percentile(rows.stream().map(Row::millis).toList(), 50)));
  }

  private static long count(List<Row> rows, String verdict) {
    return rows.stream().filter(row -> row.verdict().equals(verdict)).count();
  }

  private void addReach(Table figures) {
    addShare(figures, "proved, of the valid", one -> one.status().equals("valid"), "proved");
    addShare(figures, "proved, of those proved by hand", Expectation::manual, "proved");
    addShare(figures, "refuted, of the invalid", one -> one.status().equals("invalid"), "refuted");
    addShare(figures, "decided, of all", one -> true, "proved", "refuted");
  }

  private void addShare(Table figures, String name, Predicate<Expectation> among, String... good) {
    List<Expectation> whole = those(among.and(one -> !one.status().equals("theory")));
    long part = whole.stream().filter(one -> List.of(good).contains(verdict(one))).count();
    if (!whole.isEmpty()) {
      double percent = 100.0 * part / whole.size();
      figures.add(
          name, String.format(Locale.ROOT, "%.1f%% (%d of %d)", percent, part, whole.size()));
    }
  }

  private List<Expectation> those(Predicate<Expectation> condition) {
    return expectations.stream().filter(condition).toList();
  }

  private String verdict(Expectation expectation) {
    return verdicts.getOrDefault(expectation.key(), "missing");
  }
}
