package org.setlog.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.sat.SatSolver;
import org.setlog.solver.search.Search;

/**
 * Takes turns between searches for one goal that differ in their hypotheses. Turns are counted in
 * steps, not in time, so the same problem gets the same proof in every run.
 */
final class Portfolio {
  /**
   * One way to search.
   *
   * @param ring the outermost ring of hypotheses
   * @param definedness whether the hypotheses' well-definedness is assumed
   */
  private record Plan(int ring, boolean definedness) {}

  private static final List<Plan> PLANS =
      List.of(
          new Plan(Rings.NEAR, false),
          new Plan(Rings.RELATED, true),
          new Plan(Rings.INNER, true),
          new Plan(Rings.OUTER, true));

  private static final int NO_LABEL = -1;

  private final Problem problem;
  private final Term goal;
  private final List<Term> lemmas;
  private final int[] rings;
  private final Normaliser normaliser;
  private final Deadline deadline;
  private final List<Search> searches = new ArrayList<>();
  private int plansStarted;

  /** The lemmas follow from hypotheses that count as needed already. */
  Portfolio(
      Problem problem,
      Term goal,
      List<Term> lemmas,
      int[] rings,
      Normaliser normaliser,
      Deadline deadline) {
    this.problem = problem;
    this.goal = goal;
    this.lemmas = lemmas;
    this.rings = rings;
    this.normaliser = normaliser;
    this.deadline = deadline;
  }

  /** Whether every search has run out of things to try. */
  boolean isExhausted() {
    return plansStarted == PLANS.size() && searches.isEmpty();
  }

  /** Gives each search so many steps; returns the needed hypotheses if one finds a proof. */
  @Nullable BitSet round(long steps) {
    for (int i = 0; i < searches.size() || startNext(); i++) {
      Search search = searches.get(i);
      SatSolver.Result result = search.run(steps);
      if (result == SatSolver.Result.UNSATISFIABLE) {
        return search.needed();
      }
      if (result == SatSolver.Result.DONE) {
        searches.remove(i--);
      }
    }
    return null;
  }

  private boolean startNext() {
    while (plansStarted < PLANS.size()) {
      Plan plan = PLANS.get(plansStarted++);
      if (!repeatsEarlier(plan)) {
        searches.add(start(plan));
        return true;
      }
    }
    return false;
  }

  private boolean repeatsEarlier(Plan plan) {
    return PLANS.subList(0, plansStarted - 1).stream()
        .anyMatch(other -> other.definedness() == plan.definedness() && size(other) == size(plan));
  }

  private int size(Plan plan) {
    int size = 0;
    for (int ring : rings) {
      size += ring <= plan.ring() ? 1 : 0;
    }
    return size;
  }

  private Search start(Plan plan) {
    Search search = new Search(normaliser, deadline);
    search.assume(Connectives.not(goal), NO_LABEL, 0);
    search.assume(problem.goal().normalDefinedness(deadline), NO_LABEL, 1);
    lemmas.forEach(lemma -> search.assume(lemma, NO_LABEL, 1));
    for (int position = rings.length - 1; position >= 0; position--) {
      if (rings[position] <= plan.ring()) {
        Premise hypothesis = problem.hypotheses().get(position);
        int generation = rings[position] <= Rings.NEAR ? 1 : 2;
        search.assume(hypothesis.normalFormula(deadline), position, generation);
        if (plan.definedness()) {
          search.assume(hypothesis.normalDefinedness(deadline), position, generation + 2);
        }
      }
    }
    return search;
  }
}
