package org.setlog.eventb;

/**
 * What the prover looks for.
 *
 * @param selectedOnly use the selected hypotheses alone; such a search may prove, but gives neither
 *     a counterexample nor a candidate, since values must fit all the hypotheses
 * @param counterexamples look for values as well as for a proof
 */
public record Search(boolean selectedOnly, boolean counterexamples) {
  public static final Search FULL = new Search(false, true);

  boolean seeksValues() {
    return counterexamples && !selectedOnly;
  }
}
