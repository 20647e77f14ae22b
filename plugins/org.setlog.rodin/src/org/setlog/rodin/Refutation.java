package org.setlog.rodin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eventb.core.IPOSequent;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProverSequent;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Recheck;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.explain.Explanation;
import org.setlog.rodin.model.Origin;

/** A counterexample just after it was evaluated again. */
public final class Refutation {
  /** What the evaluator made of the values. */
  public enum State {
    /** Every hypothesis is true and the goal is false. */
    HOLDS,
    /** The goal is false, but some hypotheses could not be judged. */
    CANDIDATE,
    /** The values say nothing about the goal as it is now. */
    STALE
  }

  /** Evaluating is far quicker than searching; this only bounds a pathological case. */
  static final Duration TIME = Duration.ofSeconds(5);

  private final IProverSequent sequent;
  private final IProverSequent root;
  private final State state;
  private final String summary;
  private final boolean atRoot;
  private final Optional<Explanation> explanation;

  /** Those shown so far for this goal, ending with this one. Empty if stale. */
  private final List<Counterexample> seen;

  private Refutation(
      IProverSequent sequent,
      IProverSequent root,
      State state,
      String summary,
      boolean atRoot,
      Optional<Explanation> explanation,
      List<Counterexample> seen) {
    this.sequent = sequent;
    this.root = root;
    this.state = state;
    this.summary = summary;
    this.atRoot = atRoot;
    this.explanation = explanation;
    this.seen = List.copyOf(seen);
  }

  private static Refutation stale(IProverSequent root, String reason) {
    return new Refutation(root, root, State.STALE, reason, false, Optional.empty(), List.of());
  }

  static Refutation evaluate(
      String values,
      IProverSequent sequent,
      IProverSequent root,
      List<Counterexample> before,
      BooleanSupplier cancelled) {
    Sequent problem = Sequents.of(sequent);
    Recheck recheck = ProverJob.PROVER.recheck(values, problem, TIME, cancelled);
    List<Counterexample> seen = new ArrayList<>(before);
    if (recheck instanceof Recheck.Holds holds) {
      seen.add(holds.counterexample());
    } else if (recheck instanceof Recheck.Candidate candidate) {
      seen.add(candidate.candidate().values());
    } else {
      return stale(
          root,
          recheck instanceof Recheck.Stale stale
              ? stale.reason()
              : ((Recheck.Unreadable) recheck).reason());
    }
    boolean holds = recheck instanceof Recheck.Holds;
    return new Refutation(
        sequent,
        root,
        holds ? State.HOLDS : State.CANDIDATE,
        seen.get(seen.size() - 1).summary(),
        sequent == root || holds && refute(values, Sequents.of(root), cancelled),
        Explanation.of(
            seen.get(seen.size() - 1), problem, Origin.of(sequent).setting(), TIME, cancelled),
        seen);
  }

  static boolean refute(String values, Sequent sequent, BooleanSupplier cancelled) {
    return ProverJob.PROVER.recheck(values, sequent, TIME, cancelled) instanceof Recheck.Holds;
  }

  Optional<Refutation> another(BooleanSupplier cancelled) {
    Verdict verdict =
        ProverJob.PROVER.another(
            Sequents.of(sequent), seen, SetlogPreferences.tactic().limit(), cancelled);
    Optional<Counterexample> found = Optional.empty();
    if (verdict instanceof Verdict.Refuted refuted) {
      found = Optional.of(refuted.counterexample());
    } else if (verdict instanceof Verdict.Unknown unknown && state != State.HOLDS) {
      found = unknown.candidate().map(Verdict.Candidate::values);
    }
    return found
        .map(values -> evaluate(values.stored(), sequent, root, seen, cancelled))
        .filter(next -> next.state != State.STALE);
  }

  public State state() {
    return state;
  }

  /** Whether the values bear on the whole obligation, and not only on a goal further down. */
  public boolean atRoot() {
    return atRoot;
  }

  /** The obligation's name; empty for a sequent that belongs to none. */
  public String obligation() {
    return root.getOrigin() instanceof IPOSequent origin ? origin.getElementName() : "";
  }

  /** One line: the values, or why they are stale. */
  public String summary() {
    return summary;
  }

  /** Empty if the values are stale, or if explaining them was cancelled or took too long. */
  public Optional<Explanation> explanation() {
    return explanation;
  }

  /** The hypotheses that a candidate could not be checked against, as {@code label: text}. */
  public List<String> unchecked() {
    List<Predicate> all = Sequents.hypotheses(sequent);
    List<Predicate> unchecked =
        explanation.map(Explanation::unchecked).orElse(List.of()).stream().map(all::get).toList();
    List<String> names = Origin.of(sequent).names(unchecked);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String text = unchecked.get(i).toString();
      lines.add(names.get(i).equals(text) ? text : names.get(i) + ": " + text);
    }
    return lines;
  }
}
