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
import org.setlog.solver.search.Depth;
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
   * @param remoteness the generation of the terms that only hypotheses mention
   * @param dearestLemma the highest cost of a lemma's trigger that is used
   */
  private record Plan(int ring, boolean definedness, int remoteness, int dearestLemma) {}

  private static final int CHEAP_LEMMAS = 3;
  private static final int ALL_LEMMAS = Integer.MAX_VALUE;

  /** The first proves most goals alone. */
  private static final List<Plan> PLANS =
      List.of(
          new Plan(Rings.NEAR, false, 2, CHEAP_LEMMAS),
          new Plan(Rings.RELATED, false, 2, CHEAP_LEMMAS),
          new Plan(Rings.INNER, true, 1, ALL_LEMMAS),
          new Plan(Rings.OUTER, true, 3, ALL_LEMMAS));

  /** Joins the others only if there are terms to suggest to it. */
  private static final Plan INDUCTION = new Plan(Rings.RELATED, false, 2, CHEAP_LEMMAS);

  private static final int NO_LABEL = -1;

  private final Problem problem;
  private final Goals.Part part;
  private final List<Term> lemmas;
  private final int[] rings;
  private final Normaliser normaliser;
  private final Deadline deadline;
  private final List<Search> searches = new ArrayList<>();
  private int plansStarted;

  /** The lemmas follow from hypotheses that count as needed already. */
  Portfolio(
      Problem problem,
      Goals.Part part,
      List<Term> lemmas,
      int[] rings,
      Normaliser normaliser,
      Deadline deadline) {
    this.problem = problem;
    this.part = part;
    this.lemmas = lemmas;
    this.rings = rings;
    this.normaliser = normaliser;
    this.deadline = deadline;
  }

  /** Whether every search has run out of things to try. */
  boolean isExhausted() {
    return plansStarted > PLANS.size() && searches.isEmpty();
  }

  /**
   * Gives each search so many steps, and returns the needed hypotheses if one finds a proof. The
   * first search has the first round to itself.
   */
  @Nullable BitSet round(long steps) {
    boolean isFirst = plansStarted == 0;
    for (int i = 0; i < searches.size() || !(isFirst && plansStarted > 0) && startNext(); i++) {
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
    if (plansStarted < PLANS.size()) {
      searches.add(start(PLANS.get(plansStarted++)));
      return true;
    }
    return plansStarted++ == PLANS.size() && startInduction();
  }

  private boolean startInduction() {
    List<Term> hypotheses = new ArrayList<>();
    for (int position = 0; position < rings.length; position++) {
      if (rings[position] <= INDUCTION.ring()) {
        problem.hypotheses().get(position).normalFormula(deadline).ifPresent(hypotheses::add);
      }
    }
    List<Term> suggestions = Induction.suggest(part.general(), hypotheses, normaliser);
    if (suggestions.isEmpty()) {
      return false;
    }
    Search search = start(INDUCTION);
    suggestions.forEach(search::suggest);
    return searches.add(search);
  }

  private Search start(Plan plan) {
    Search search = new Search(normaliser, plan.dearestLemma(), deadline);
    search.assume(Connectives.not(part.claim()), NO_LABEL, Depth.of(0));
    search.assume(problem.goal().normalDefinedness(deadline), NO_LABEL, Depth.of(1));
    lemmas.forEach(lemma -> search.assume(lemma, NO_LABEL, Depth.of(1)));
    for (int position = rings.length - 1; position >= 0; position--) {
      if (rings[position] <= plan.ring()) {
        Premise hypothesis = problem.hypotheses().get(position);
        int cost = rings[position] <= Rings.NEAR ? 0 : 1;
        int generation = cost + plan.remoteness();
        search.assume(
            hypothesis.normalFormula(deadline).orElse(Term.TRUE),
            position,
            new Depth(cost, generation));
        if (problem.selected().contains(position)) {
          search.mirror(hypothesis.normalFormula(deadline).orElse(Term.TRUE), part.constants());
        }
        if (plan.definedness()) {
          search.assume(
              hypothesis.normalDefinedness(deadline),
              position,
              new Depth(cost + 2, generation + 2));
        }
      }
    }
    return search;
  }
}
