package org.setlog.solver;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setlog.logic.Term;
import org.setlog.logic.proof.Claim;
import org.setlog.logic.proof.Statement;

/**
 * Does the goal follow from the hypotheses? Carrier sets and sets of integers may be infinite.
 *
 * @param hypotheses all the hypotheses
 * @param selected the positions of those to try first
 * @param goal the goal
 * @param seekModel whether to look for a counter-model as well as a proof
 * @param effort the steps of the longest round of search; after that round the answer is unknown
 */
public record Problem(
    List<Premise> hypotheses, Set<Integer> selected, Premise goal, boolean seekModel, long effort) {
  /** The search goes on until its deadline. */
  public static final long ANY_EFFORT = Long.MAX_VALUE;

  public Problem(List<Premise> hypotheses, Set<Integer> selected, Premise goal, boolean seekModel) {
    this(hypotheses, selected, goal, seekModel, ANY_EFFORT);
  }

  /** Do the formulas contradict each other? All are selected. */
  public static Problem ofContradiction(List<Term> formulas, boolean seekModel) {
    return new Problem(
        formulas.stream().map(formula -> new Premise(Statement.of(formula))).toList(),
        IntStream.range(0, formulas.size()).boxed().collect(Collectors.toSet()),
        new Premise(Statement.of(Term.FALSE)),
        seekModel);
  }

  /** What a proof must show. */
  public Claim claim() {
    return new Claim(hypotheses.stream().map(Premise::statement).toList(), goal.statement());
  }
}
