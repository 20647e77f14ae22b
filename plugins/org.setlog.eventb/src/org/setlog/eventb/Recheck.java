package org.setlog.eventb;

/** What the evaluator finds of stored values, for a sequent that may have changed since. */
public sealed interface Recheck {
  /** Every hypothesis is true and the goal is false. */
  record Holds(Counterexample counterexample) implements Recheck {}

  /** The goal is false and no hypothesis is, but not all could be checked. */
  record Candidate(Verdict.Candidate candidate) implements Recheck {}

  /** The values show nothing of this sequent; the reason is a phrase for the user. */
  record Stale(String reason) implements Recheck {}

  /** The text is damaged, or has a later format; the reason is a phrase for the user. */
  record Unreadable(String reason) implements Recheck {}
}
