package org.setlog.eventb;

import org.setlog.solver.Problem;

/**
 * What the prover looks for.
 *
 * @param selectedOnly use the selected hypotheses alone; such a search may prove, but gives neither
 *     a counterexample nor a candidate, since values must fit all the hypotheses
 * @param counterexamples look for values as well as for a proof
 * @param effort the steps of the longest round of search, which take about a microsecond each
 */
public record Search(boolean selectedOnly, boolean counterexamples, long effort) {
  public static final Search FULL = new Search(false, true);

  /** One that goes on until the time is up. */
  public Search(boolean selectedOnly, boolean counterexamples) {
    this(selectedOnly, counterexamples, Problem.ANY_EFFORT);
  }

  boolean seeksValues() {
    return counterexamples && !selectedOnly;
  }
}
