package org.setlog.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.logic.NumberLimit;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.solver.models.ModelFinder;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.normal.TooLarge;
import org.setlog.solver.proof.Derivation;
import org.setlog.solver.proof.FreshNames;
import org.setlog.solver.proof.ProofWriter;
import org.setlog.solver.search.Search;

/** Proves the parts of a goal one by one, and looks for a counter-model while one resists. */
final class Schedule {
  private static final long FIRST_ROUND = 12_000;
  private static final long LONGEST_ROUND = 1 << 20;

  /** How many of the parts proved just before a part are offered to it as lemmas. */
  private static final int LEMMAS = 24;

  /** Once the goal's part has a model, only a contradiction elsewhere could give a proof. */
  private static final int CLOSING_IN_FACTOR = 16;

  private final Problem problem;
  private final Deadline deadline;
  private final Normaliser normaliser;
  private final ProofWriter proof = new ProofWriter();
  private @Nullable ModelFinder finder;
  private boolean goalUnused;

  Schedule(Problem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    this.normaliser = new Normaliser(deadline);
  }

  Outcome run() {
    try {
      return decide();
    } catch (Deadline.Reached e) {
      return unknown(e.getMessage() + (e.cancelled() ? "" : numberLimit()));
    } catch (TooLarge e) {
      return unknown(String.valueOf(e.getMessage()));
    }
  }

  private String numberLimit() {
    return finder != null && finder.metNumberLimit() ? "; " + NumberLimit.PROVING.excess() : "";
  }

  private Outcome unknown(String reason) {
    return new Outcome.Unknown(reason, finder == null ? Optional.empty() : finder.candidate());
  }

  private Outcome decide() {
    Optional<Derivation> normal = problem.goal().normalFormula(deadline);
    // Of a goal that is too large, all that can be tried is a contradiction or a counter-model.
    Goals goals = new Goals(normal.map(Derivation::to).orElse(Term.FALSE), normaliser);
    Outcome failure = goals.parts().isEmpty() ? null : prove(goals.parts(), goals.names());
    if (failure != null) {
      return failure;
    }
    Term joined = goals.join(proof);
    if (normal.isPresent()) {
      proof.rewrite(joined, problem.goal().formula(), normal.get());
    } else {
      proof.resolve(problem.goal().formula(), List.of(joined));
    }
    return new Outcome.Proved(proof.proof(), goalUnused);
  }

  /** Concludes every part and returns null, or else gives the outcome. */
  private @Nullable Outcome prove(List<Goals.Part> parts, FreshNames firstNames) {
    Rings rings = new Rings(problem);
    FreshNames names = firstNames;
    for (int i = 0; i < parts.size(); i++) {
      Goals.Part part = parts.get(i);
      List<Term> lemmas =
          parts.subList(Math.max(0, i - LEMMAS), i).stream().map(Goals.Part::claim).toList();
      Portfolio portfolio =
          new Portfolio(
              problem, part, lemmas, rings.around(part.claim()), names, normaliser, deadline);
      long steps = Math.min(FIRST_ROUND, problem.effort());
      Search success = portfolio.round(steps);
      while (success == null) {
        Outcome failure = afterRound(portfolio, steps);
        if (failure != null) {
          return failure;
        }
        if (steps >= problem.effort()) {
          return unknown("a brief search found no proof");
        }
        steps = Math.min(2 * steps, LONGEST_ROUND);
        success = portfolio.round(steps);
      }
      goalUnused |= !success.write(part.claim(), proof);
      names = success.names();
    }
    return null;
  }

  /** Gives the model finder its turn. Null says that the searches should go on. */
  private @Nullable Outcome afterRound(Portfolio portfolio, long steps) {
    if (problem.seekModel() && !finder().exhausted()) {
      // The first round is a quick look; later the finder gets about half of the time.
      Optional<Model> model = finder().search(steps == FIRST_ROUND ? steps / 4 : 2 * steps);
      if (model.isEmpty() && finder().isClosingIn()) {
        model = finder().search(CLOSING_IN_FACTOR * steps);
      }
      if (model.isPresent()) {
        return new Outcome.Refuted(model.get());
      }
    } else if (portfolio.isExhausted()) {
      String obstacle = problem.seekModel() ? ", and " + finder().obstacle() : "";
      return unknown("no proof was found" + obstacle + numberLimit());
    }
    return null;
  }

  private ModelFinder finder() {
    if (finder == null) {
      List<Term> hypotheses = new ArrayList<>();
      problem.hypotheses().forEach(hypothesis -> hypotheses.add(hypothesis.formula()));
      finder = new ModelFinder(hypotheses, problem.goal().formula(), deadline);
    }
    return finder;
  }
}
