package org.setlog.eventb;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.setlog.logic.Deadline;
import org.setlog.solver.Outcome;
import org.setlog.solver.Premise;
import org.setlog.solver.Problem;
import org.setlog.solver.Solver;

/**
 * Proves or refutes Event-B sequents. It keeps its work on recent hypotheses, which the obligations
 * of a machine share, so use one prover for all of them. Threads may share it.
 */
public final class Prover {
  /** In nodes of terms: several times the hypotheses of the largest machines. */
  private static final int CACHE_CAPACITY = 200_000;

  private final HypothesisCache cache = new HypothesisCache(CACHE_CAPACITY);

  /** The proof search uses up the time limit, and judging a candidate takes a little more. */
  private static final Duration CANDIDATE_GRACE = Duration.ofMillis(50);

  private final BiFunction<Problem, Deadline, Outcome> solver;

  public Prover() {
    this(Solver::solve);
  }

  Prover(BiFunction<Problem, Deadline, Outcome> solver) {
    this.solver = solver;
  }

  /** Works on the calling thread, and polls {@code cancelled} there. A failure is unknown. */
  public Verdict prove(Sequent sequent, Duration limit, BooleanSupplier cancelled) {
    return prove(sequent, new Deadline(limit, cancelled));
  }

  /** The same, with what is left of a deadline. */
  public Verdict prove(Sequent sequent, Deadline deadline) {
    try {
      return decide(sequent, deadline);
    } catch (Deadline.Reached reached) {
      return new Verdict.Unknown(reached.cancelled() ? "cancelled" : "time limit reached");
    } catch (StackOverflowError e) {
      return new Verdict.Unknown("a formula is nested too deeply");
    } catch (OutOfMemoryError e) {
      cache.clear();
      return new Verdict.Unknown("out of memory");
    } catch (RuntimeException | AssertionError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return new Verdict.Unknown(
          "internal error: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }

  /** What the solver is asked for this sequent; the hypotheses keep their positions. */
  public Problem problem(Sequent sequent) {
    return problem(sequent, translateHypotheses(sequent, Deadline.never()), translateGoal(sequent));
  }

  private static Problem problem(Sequent sequent, List<Translated> hypotheses, Translated goal) {
    List<Premise> premises = new ArrayList<>(hypotheses.size());
    Set<Integer> selected = new LinkedHashSet<>();
    for (int i = 0; i < hypotheses.size(); i++) {
      premises.add(hypotheses.get(i).premise());
      if (sequent.hypotheses().get(i).selected()) {
        selected.add(i);
      }
    }
    return new Problem(premises, selected, goal.premise(), true);
  }

  private Verdict decide(Sequent sequent, Deadline deadline) {
    List<Translated> hypotheses = translateHypotheses(sequent, deadline);
    Translated goal = translateGoal(sequent);
    deadline.check();
    Outcome outcome = solver.apply(problem(sequent, hypotheses, goal), deadline);
    if (outcome instanceof Outcome.Proved proved) {
      return new Verdict.Proved(proved.needed().stream().distinct().sorted().toList());
    }
    if (outcome instanceof Outcome.Refuted refuted) {
      return new ModelCheck(sequent, hypotheses, goal).judge(refuted.model(), deadline);
    }
    Outcome.Unknown unknown = (Outcome.Unknown) outcome;
    if (unknown.candidate().isEmpty()) {
      return new Verdict.Unknown(unknown.reason());
    }
    return new ModelCheck(sequent, hypotheses, goal)
        .judge(unknown.candidate().get(), deadline.withGrace(CANDIDATE_GRACE));
  }

  private List<Translated> translateHypotheses(Sequent sequent, Deadline deadline) {
    List<Translated> hypotheses = new ArrayList<>(sequent.hypotheses().size());
    for (Sequent.Hypothesis hypothesis : sequent.hypotheses()) {
      deadline.tick();
      hypotheses.add(cache.get(hypothesis.predicate()));
    }
    return hypotheses;
  }

  private static Translated translateGoal(Sequent sequent) {
    return Translated.of(sequent.goal(), sequent.goalWellDefined());
  }
}
