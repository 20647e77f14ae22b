package org.setlog.eventb;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.setlog.checker.Checker;
import org.setlog.checker.Rejection;
import org.setlog.logic.Deadline;
import org.setlog.logic.NumberLimit;
import org.setlog.logic.Term;
import org.setlog.logic.proof.Claim;
import org.setlog.logic.proof.Proof;
import org.setlog.logic.proof.Statement;
import org.setlog.solver.Outcome;
import org.setlog.solver.Premise;
import org.setlog.solver.Problem;
import org.setlog.solver.Solver;

/**
 * Proves or refutes Event-B sequents; a verdict is given only once it has been checked. It keeps
 * its work on recent hypotheses, which the obligations of a machine share, so use one prover for
 * all of them. Threads may share it.
 */
public final class Prover {
  /** In nodes of terms: several times the hypotheses of the largest machines. */
  private static final int CACHE_CAPACITY = 200_000;

  private final HypothesisCache cache = new HypothesisCache(CACHE_CAPACITY);

  /** The proof search uses up the time limit, and judging a candidate takes a little more. */
  private static final Duration CANDIDATE_GRACE = Duration.ofMillis(50);

  /** A proof that was found just in time is still checked. */
  private static final Duration CHECK_GRACE = Duration.ofMillis(200);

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

  /** The same, with a narrower search. */
  public Verdict prove(Sequent sequent, Search search, Duration limit, BooleanSupplier cancelled) {
    return prove(sequent, search, new Deadline(limit, cancelled));
  }

  /** The same, with a narrower search and what is left of a deadline. */
  public Verdict prove(Sequent sequent, Search search, Deadline deadline) {
    return guarded(() -> decide(sequent, search, deadline, proof -> {}), Verdict.Unknown::new);
  }

  /** The same, with what is left of a deadline. */
  public Verdict prove(Sequent sequent, Deadline deadline) {
    return prove(sequent, deadline, proof -> {});
  }

  /** The same; if the verdict is proved, the consumer gets the checked proof. */
  public Verdict prove(Sequent sequent, Deadline deadline, Consumer<Proof> checked) {
    return guarded(() -> decide(sequent, Search.FULL, deadline, checked), Verdict.Unknown::new);
  }

  /**
   * Replays a certificate's proof, with no search. The verdict is proved, or unknown with the
   * cause.
   */
  public Verdict check(Sequent sequent, Proof proof, Deadline deadline) {
    return guarded(
        () -> {
          Claim claim =
              problem(translate(sequent, deadline), positions(sequent, false), false).claim();
          Verdict verdict = check(claim, proof, deadline);
          if (verdict instanceof Verdict.Proved) {
            return verdict;
          }
          return WellDefinedness.asFirstReleased(sequent, claim)
              .map(older -> check(older, proof, deadline))
              .orElse(verdict);
        },
        Verdict.Unknown::new);
  }

  private static Verdict check(Claim claim, Proof proof, Deadline deadline) {
    try {
      return new Verdict.Proved(Checker.check(claim, proof, deadline));
    } catch (Rejection rejection) {
      return new Verdict.Unknown(Mismatch.describe(claim, proof, rejection));
    }
  }

  /** The positions of some predicates that contradict each other; empty if that is not shown. */
  public Optional<List<Integer>> contradiction(
      List<Predicate> hypotheses, Duration limit, BooleanSupplier cancelled) {
    if (hypotheses.isEmpty()) {
      return Optional.empty();
    }
    Predicate absurd = hypotheses.get(0).getFactory().makeLiteralPredicate(Formula.BFALSE, null);
    List<Sequent.Hypothesis> all =
        hypotheses.stream().map(hypothesis -> new Sequent.Hypothesis(hypothesis, true)).toList();
    return prove(new Sequent(all, absurd, false, true), limit, cancelled)
            instanceof Verdict.Proved proved
        ? Optional.of(proved.needed())
        : Optional.empty();
  }

  /** Evaluates the sequent under {@link Counterexample#stored} values, with no search. */
  public Recheck recheck(
      String stored, Sequent sequent, Duration limit, BooleanSupplier cancelled) {
    Deadline deadline = new Deadline(limit, cancelled);
    return guarded(
        () -> {
          try {
            return translate(sequent, deadline).recheck(StoredReader.read(stored), deadline);
          } catch (StoredReader.UnreadableException e) {
            return new Recheck.Unreadable(String.valueOf(e.getMessage()));
          }
        },
        reason -> new Recheck.Stale("the values could not be checked: " + reason));
  }

  /**
   * Looks for a counterexample that differs from each of those seen in the value of an identifier
   * of the goal, and not just by a renaming of elements. The verdict is never a proof.
   */
  public Verdict another(
      Sequent sequent, List<Counterexample> seen, Duration limit, BooleanSupplier cancelled) {
    return guarded(
        () -> another(sequent, seen, new Deadline(limit, cancelled)), Verdict.Unknown::new);
  }

  private Verdict another(Sequent sequent, List<Counterexample> seen, Deadline deadline) {
    ModelCheck check = translate(sequent, deadline);
    Problem plain = problem(check, positions(sequent, false), true);
    List<Premise> premises = new ArrayList<>(plain.hypotheses());
    Set<Integer> selected = new LinkedHashSet<>(plain.selected());
    for (Counterexample values : seen) {
      try {
        Term differs = Exclusion.of(check.valuation(StoredReader.read(values.stored())));
        selected.add(premises.size());
        premises.add(new Premise(Statement.of(differs)));
      } catch (StoredReader.UnreadableException e) {
        return new Verdict.Unknown(String.valueOf(e.getMessage()));
      }
    }
    Outcome outcome = solver.apply(new Problem(premises, selected, plain.goal(), true), deadline);
    return outcome instanceof Outcome.Proved
        ? new Verdict.Unknown("no other values of the goal's identifiers make it false")
        : judge(outcome, check, deadline);
  }

  /** Turns every way in which the work can fail into a reason for the user. */
  private <T> T guarded(Supplier<T> work, Function<String, T> failure) {
    try {
      return work.get();
    } catch (Deadline.Reached reached) {
      return failure.apply(reached.cancelled() ? "cancelled" : "time limit reached");
    } catch (Translator.HugeNumber e) {
      return failure.apply(NumberLimit.PROVING.excess());
    } catch (StackOverflowError e) {
      return failure.apply("a formula is nested too deeply");
    } catch (OutOfMemoryError e) {
      cache.clear();
      return failure.apply("out of memory");
    } catch (RuntimeException | AssertionError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return failure.apply("internal error: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }

  /** What the solver is asked for this sequent; the hypotheses keep their positions. */
  public Problem problem(Sequent sequent) {
    return problem(translate(sequent, Deadline.never()), positions(sequent, false), true);
  }

  private static List<Integer> positions(Sequent sequent, boolean selectedOnly) {
    return IntStream.range(0, sequent.hypotheses().size())
        .filter(position -> !selectedOnly || sequent.hypotheses().get(position).selected())
        .boxed()
        .toList();
  }

  private static Problem problem(ModelCheck check, List<Integer> positions, boolean seekModel) {
    List<Premise> premises = new ArrayList<>(positions.size());
    Set<Integer> selected = new LinkedHashSet<>();
    for (int position : positions) {
      if (check.sequent().hypotheses().get(position).selected()) {
        selected.add(premises.size());
      }
      premises.add(check.hypotheses().get(position).premise());
    }
    return new Problem(premises, selected, check.goal().premise(), seekModel);
  }

  private Verdict decide(
      Sequent sequent, Search search, Deadline deadline, Consumer<Proof> checked) {
    ModelCheck check = translate(sequent, deadline);
    List<Integer> positions = positions(sequent, search.selectedOnly());
    deadline.check();
    Problem plain = problem(check, positions, search.seeksValues());
    Problem problem =
        new Problem(
            plain.hypotheses(), plain.selected(), plain.goal(), plain.seekModel(), search.effort());
    Outcome outcome = solver.apply(problem, deadline);
    if (outcome instanceof Outcome.Proved proved) {
      try {
        List<Integer> used =
            Checker.check(problem.claim(), proved.proof(), deadline.withGrace(CHECK_GRACE));
        checked.accept(proved.proof());
        return new Verdict.Proved(used.stream().map(positions::get).toList(), proved.goalUnused());
      } catch (Rejection rejection) {
        return new Verdict.Unknown(rejection.asFault());
      }
    }
    if (search.seeksValues()) {
      Verdict verdict = judge(outcome, check, deadline);
      return verdict instanceof Verdict.Refuted refuted && search.effort() == Problem.ANY_EFFORT
          ? new Verdict.Refuted(
              new EqualConstants(this, sequent, deadline).separate(refuted.counterexample()))
          : verdict;
    }
    return new Verdict.Unknown(
        outcome instanceof Outcome.Unknown unknown ? unknown.reason() : "no proof was found");
  }

  private static Verdict judge(Outcome outcome, ModelCheck check, Deadline deadline) {
    if (outcome instanceof Outcome.Refuted refuted) {
      return check.judge(refuted.model(), deadline);
    }
    Outcome.Unknown unknown = (Outcome.Unknown) outcome;
    return unknown.candidate().isEmpty()
        ? new Verdict.Unknown(unknown.reason())
        : check.judge(unknown.candidate().get(), deadline.withGrace(CANDIDATE_GRACE));
  }

  private ModelCheck translate(Sequent sequent, Deadline deadline) {
    List<Translated> hypotheses = new ArrayList<>(sequent.hypotheses().size());
    for (Sequent.Hypothesis hypothesis : sequent.hypotheses()) {
      deadline.tick();
      hypotheses.add(cache.get(hypothesis.predicate()));
    }
    return new ModelCheck(
        sequent, hypotheses, Translated.of(sequent.goal(), sequent.goalWellDefined()));
  }
}
