package org.setlog.benchmark;

import java.util.List;

/** Order statistics. */
final class Statistics {
  private Statistics() {}

  /** The least value that this percentage of the values do not exceed. */
  static double percentile(List<Double> values, int percent) {
    List<Double> sorted = values.stream().sorted().toList();
    return sorted.get((sorted.size() * percent + 99) / 100 - 1);
  }
}
