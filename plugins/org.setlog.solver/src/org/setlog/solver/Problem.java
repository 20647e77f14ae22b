package org.setlog.solver;

import java.util.List;
import java.util.Set;

/**
 * Does the goal follow from the hypotheses? Carrier sets and sets of integers may be infinite.
 *
 * @param hypotheses all the hypotheses
 * @param selected the positions of those to try first
 * @param goal the goal
 * @param seekModel whether to look for a counter-model as well as a proof
 */
public record Problem(
    List<Premise> hypotheses, Set<Integer> selected, Premise goal, boolean seekModel) {}
