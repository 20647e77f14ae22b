package org.setlog.rodin;

import java.time.Duration;
import org.setlog.eventb.Search;

/**
 * How setlog works on one goal.
 *
 * @param selectedOnly whether it sees the selected hypotheses alone, in which case it never refutes
 * @param counterexamples whether it looks for a counterexample as well as for a proof
 */
public record Settings(Duration limit, boolean selectedOnly, boolean counterexamples) {
  public Settings onSelected() {
    return new Settings(limit, true, counterexamples);
  }

  public Settings tenTimesLonger() {
    return new Settings(limit.multipliedBy(10), selectedOnly, counterexamples);
  }

  Search search() {
    return new Search(selectedOnly, counterexamples);
  }
}
