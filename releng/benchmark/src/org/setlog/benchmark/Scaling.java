package org.setlog.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.setlog.benchmark.Setlog.Row;

/** What ten times the size costs, for each family. */
final class Scaling {
  private static final List<Integer> SIZES = List.of(10, 100, 1000);

  /** The median of the copies leaves out the first, which Java runs before it has compiled much. */
  private static final int COPIES = 5;

  private final PrintStream out;
  private final List<Family> families = Family.all();

  Scaling(PrintStream out) {
    this.out = out;
  }

  /** False if a verdict is wrong. */
  boolean measure(Setlog setlog, Optional<Path> keep) throws IOException, InterruptedException {
    Path folder =
        keep.isPresent()
            ? Files.createDirectories(keep.get())
            : Files.createTempDirectory("setlog");
    List<Path> files = new ArrayList<>();
    try {
      write(folder, files);
      return report(setlog.prove(files, "--jobs=1"));
    } finally {
      if (keep.isEmpty()) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
        Files.delete(folder);
      }
    }
  }

  private void write(Path folder, List<Path> files) throws IOException {
    for (int copy = 1; copy <= COPIES; copy++) {
      for (Family family : families) {
        for (int size : SIZES) {
          Path file = folder.resolve(stem(family, size) + copy + ".bpo");
          files.add(file);
          family.ofSize().apply(size).write(file, "_" + files.size());
        }
      }
    }
  }

  private boolean report(List<Row> rows) {
    List<String> headings = new ArrayList<>(List.of("Family", "Verdict"));
    SIZES.forEach(size -> headings.add("n = " + size + ", ms"));
    headings.add("Last step");
    Table table = new Table(headings.toArray(String[]::new));
    boolean sound = true;
    for (Family family : families) {
      List<String> cells = new ArrayList<>(List.of(family.name(), family.verdict()));
      double previous = Double.NaN;
      double growth = Double.NaN;
      for (int size : SIZES) {
        List<Row> copies =
            rows.stream().filter(row -> row.component().startsWith(stem(family, size))).toList();
        String others = otherVerdicts(family, copies);
        double median = others.isEmpty() ? median(copies) : Double.NaN;
        cells.add(others.isEmpty() ? Table.decimal(median) : others);
        sound &= others.isEmpty() || others.equals("unknown");
        growth = median / previous;
        previous = median;
      }
      cells.add(Double.isNaN(growth) ? "" : "x " + Table.decimal(growth));
      table.add(cells.toArray());
    }
    table.print(out);
    return sound;
  }

  /** Empty if every copy has the family's verdict. */
  private static String otherVerdicts(Family family, List<Row> copies) {
    if (copies.size() < COPIES) {
      return "missing";
    }
    return copies.stream()
        .map(Row::verdict)
        .filter(verdict -> !verdict.equals(family.verdict()))
        .map(verdict -> verdict.equals("unknown") ? verdict : "WRONG")
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static double median(List<Row> copies) {
    return Statistics.percentile(copies.stream().map(Row::millis).toList(), 50);
  }

  private static String stem(Family family, int size) {
    return family.name() + "-" + size + "-";
  }
}
