package org.setlog.solver.matching;

import org.setlog.logic.Term;
import org.setlog.solver.equality.EGraph;
import org.setlog.solver.equality.Node;
import org.setlog.solver.equality.Trail;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.sat.SatSolver;

/** The parts of one search that its theories share. */
public record Workspace(
    SatSolver sat,
    Trail trail,
    EGraph graph,
    TermIndex index,
    Agenda agenda,
    Normaliser normaliser) {

  /** Looking at a node is this much cheaper than a step of the search. */
  static final int VISITS_PER_STEP = 8;

  /** Makes the normal form of a closed term present. */
  Node introduce(Term term, int generation) {
    return graph.introduce(graph.node(normaliser.normal(term)), generation);
  }
}
