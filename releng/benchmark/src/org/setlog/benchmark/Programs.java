package org.setlog.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** What ten times the data costs when a {log} program runs. */
final class Programs {
  private static final List<Integer> SIZES = List.of(1_000, 10_000, 100_000);
  private static final int RUNS = 3;

  /** A goal of {@code programs.slog}, which checks its own result. */
  private record Workload(String name, IntFunction<String> goal) {}

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload("merge-sort", size -> "sorts(" + size + ")"),
          new Workload("machine", size -> "runs(1000," + size + ")"),
          new Workload("machine-all", size -> "runs(" + size + "," + size + ")"));

  private final PrintStream out;

  Programs(PrintStream out) {
    this.out = out;
  }

  void measure(Setlog setlog, Path program) throws IOException, InterruptedException {
    List<String> headings = new ArrayList<>(List.of("Program"));
    SIZES.forEach(size -> headings.add("n = " + size + ", s"));
    headings.add("Last step");
    Table table = new Table(headings.toArray(String[]::new));
    for (Workload workload : WORKLOADS) {
      List<String> cells = new ArrayList<>(List.of(workload.name()));
      double previous = Double.NaN;
      double growth = Double.NaN;
      for (int size : SIZES) {
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
          seconds.add(setlog.solveSeconds(program, workload.goal().apply(size)));
        }
        double median = Statistics.percentile(seconds, 50);
        cells.add(Table.decimal(median));
        growth = median / previous;
        previous = median;
      }
      cells.add("x " + Table.decimal(growth));
      table.add(cells.toArray());
    }
    table.print(out);
  }
}
