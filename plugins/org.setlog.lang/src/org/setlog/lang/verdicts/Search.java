package org.setlog.lang.verdicts;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.solver.Outcome;
import org.setlog.solver.Premise;
import org.setlog.solver.Problem;
import org.setlog.solver.Solver;

/** Puts a set of formulas to the solver. */
final class Search {
  private Search() {}

  /** Proves that the formulas contradict each other, or gives a model. The first matter most. */
  static Outcome contradiction(List<Term> formulas, int foremost, Deadline deadline) {
    List<Premise> premises = formulas.stream().map(Search::premise).toList();
    Set<Integer> selected = IntStream.range(0, formulas.size()).boxed().collect(Collectors.toSet());
    return Solver.solve(new Problem(premises, selected, premise(Term.FALSE), true), deadline);
  }

  private static Premise premise(Term formula) {
    return new Premise(formula, () -> Term.TRUE);
  }
}
