package org.setlog.rodin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Recheck;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Texts;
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

  private static final int LONGEST_LINE = 1000;

  private final Sequent sequent;
  private final Sequent root;
  private final Origin origin;
  private final State state;
  private final String summary;
  private final boolean atRoot;
  private final Optional<Explanation> explanation;

  /** Those shown so far for this goal, ending with this one. Empty if stale. */
  private final List<Counterexample> seen;

  private Refutation(
      Sequent sequent,
      Sequent root,
      Origin origin,
      State state,
      String summary,
      boolean atRoot,
      Optional<Explanation> explanation,
      List<Counterexample> seen) {
    this.sequent = sequent;
    this.root = root;
    this.origin = origin;
    this.state = state;
    this.summary = summary;
    this.atRoot = atRoot;
    this.explanation = explanation;
    this.seen = List.copyOf(seen);
  }

  /** The sequent is the root itself, or a goal below it. */
  static Refutation evaluate(
      String values,
      Sequent sequent,
      Sequent root,
      Origin origin,
      List<Counterexample> before,
      BooleanSupplier cancelled) {
    Recheck recheck = SharedProver.PROVER.recheck(values, sequent, TIME, cancelled);
    if (recheck instanceof Recheck.Holds holds) {
      boolean atRoot = sequent == root || refute(values, root, cancelled);
      return explained(
          holds.counterexample(), State.HOLDS, atRoot, sequent, root, origin, before, cancelled);
    }
    if (recheck instanceof Recheck.Candidate found) {
      return explained(
          found.candidate().values(),
          State.CANDIDATE,
          sequent == root,
          sequent,
          root,
          origin,
          before,
          cancelled);
    }
    String reason =
        recheck instanceof Recheck.Stale stale
            ? stale.reason()
            : ((Recheck.Unreadable) recheck).reason();
    return new Refutation(
        root, root, origin, State.STALE, reason, false, Optional.empty(), List.of());
  }

  /**
   * One that was just found for this very sequent. Unlike a stored one, it may lack some values.
   */
  static Refutation ofCandidate(
      Counterexample values,
      Sequent sequent,
      Sequent root,
      Origin origin,
      BooleanSupplier cancelled) {
    return explained(
        values, State.CANDIDATE, sequent == root, sequent, root, origin, List.of(), cancelled);
  }

  private static Refutation explained(
      Counterexample values,
      State state,
      boolean atRoot,
      Sequent sequent,
      Sequent root,
      Origin origin,
      List<Counterexample> before,
      BooleanSupplier cancelled) {
    return new Refutation(
        sequent,
        root,
        origin,
        state,
        values.summary(),
        atRoot,
        Explanation.of(SharedProver.PROVER, values, sequent, origin::setting, TIME, cancelled),
        Stream.concat(before.stream(), Stream.of(values)).toList());
  }

  static boolean refute(String values, Sequent sequent, BooleanSupplier cancelled) {
    return SharedProver.PROVER.recheck(values, sequent, TIME, cancelled) instanceof Recheck.Holds;
  }

  Optional<Refutation> another(BooleanSupplier cancelled) {
    Verdict verdict =
        SharedProver.PROVER.another(sequent, seen, SetlogPreferences.tactic().limit(), cancelled);
    Optional<Counterexample> found = Optional.empty();
    if (verdict instanceof Verdict.Refuted refuted) {
      found = Optional.of(refuted.counterexample());
    } else if (verdict instanceof Verdict.Unknown unknown && state != State.HOLDS) {
      found = unknown.candidate().map(Verdict.Candidate::values);
    }
    return found
        .map(values -> evaluate(values.stored(), sequent, root, origin, seen, cancelled))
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
    return status().map(IPSStatus::getElementName).orElse("");
  }

  public Optional<IPSStatus> status() {
    return origin.status();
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
    List<Predicate> all = sequent.hypotheses().stream().map(Sequent.Hypothesis::predicate).toList();
    List<Predicate> unchecked =
        explanation.map(Explanation::unchecked).orElse(List.of()).stream().map(all::get).toList();
    List<String> names = origin.names(unchecked);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String text = unchecked.get(i).toString();
      lines.add(
          Texts.cut(names.get(i).equals(text) ? text : names.get(i) + ": " + text, LONGEST_LINE));
    }
    return lines;
  }
}
