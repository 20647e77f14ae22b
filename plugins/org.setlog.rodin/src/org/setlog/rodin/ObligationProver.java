package org.setlog.rodin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.Predicate;
import org.eventb.core.pm.IProofState;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.proofBuilder.ProofBuilder;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Recheck;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.rodin.Attempt.Outcome;

/** Works on one obligation, and keeps whatever the user has done on it. */
final class ObligationProver {
  private final IPSStatus obligation;
  private final OpenProof proof;
  private final IProofTreeNode root;
  private final Settings settings;
  private final IProofMonitor monitor;
  private final long start = System.nanoTime();
  private boolean committed;
  private boolean checked;

  private ObligationProver(
      IPSStatus obligation, OpenProof proof, Settings settings, IProofMonitor monitor) {
    this.obligation = obligation;
    this.proof = proof;
    this.root = proof.root();
    this.settings = settings;
    this.monitor = monitor;
  }

  static Attempt prove(IPSStatus obligation, Settings settings, IProofMonitor monitor) {
    return Exhaustion.guard(
        () -> openAndProve(obligation, settings, monitor),
        reason -> unread(obligation, Outcome.OPEN, reason));
  }

  private static Attempt openAndProve(
      IPSStatus obligation, Settings settings, IProofMonitor monitor) {
    try (OpenProof proof = new OpenProof(obligation, monitor::isCanceled)) {
      return new ObligationProver(obligation, proof, settings, monitor).prove();
    } catch (CoreException e) {
      return unread(obligation, Outcome.SKIPPED, "Rodin could not read it: " + e.getMessage());
    } catch (OperationCanceledException e) {
      return unread(obligation, Outcome.OPEN, "cancelled");
    }
  }

  private static Attempt unread(IPSStatus obligation, Outcome outcome, String reason) {
    return new Attempt(
        obligation, outcome, false, false, Optional.empty(), new Verdict.Unknown(reason), 0);
  }

  private Attempt prove() throws CoreException {
    if (OpenProof.isDischarged(obligation)) {
      return proved(Outcome.ALREADY_PROVED, proof.neededByStored());
    }
    if (!obligation.isBroken() && obligation.getConfidence() > IConfidence.UNCERTAIN_MAX) {
      return skipped("reviewed, not proved");
    }
    if (isBeingEdited()) {
      return skipped("its proof has unsaved changes");
    }
    IProofSkeleton stored = proof.stored();
    boolean usersOwn = isUsersOwn(stored);
    Object failure = null;
    if (!usersOwn) {
      failure = new AutoTactic(settings).apply(root, monitor);
    }
    checked = root.isClosed();
    boolean progress = !root.isOpen();
    if (!progress && (usersOwn || otherSteps(stored) > 0)) {
      // Rodin also calls it a success if it could place only a part of the proof.
      if (ProofBuilder.rebuild(root, stored, null, true, monitor)
          && (!usersOwn
              || otherSteps(root) == otherSteps(stored) && comments(root) == comments(stored))) {
        failure = new AutoTactic(settings).apply(root, monitor);
        progress =
            failure == null
                || obligation.isBroken() && root.getConfidence() > IConfidence.REVIEWED_MAX;
      } else if (usersOwn) {
        return skipped("a manual proof no longer fits it; open it to repair or prune that");
      }
    }
    if (progress) {
      committed = !isBeingEdited() && proof.commitOver(stored, usersOwn);
      if (!committed) {
        return skipped("it changed while setlog was working on it");
      }
    }
    return committed && OpenProof.isDischarged(obligation)
        ? proved(Outcome.PROVED, proof.needed())
        : unproved(failure);
  }

  /** Steps of setlog alone are not worth keeping: it can make them again. */
  private boolean isUsersOwn(IProofSkeleton stored) throws CoreException {
    return obligation.getHasManualProof() && otherSteps(stored) > 0 || comments(stored) > 0;
  }

  private static long comments(IProofSkeleton proof) {
    return OpenProof.nodes(proof).stream().filter(node -> !node.getComment().isEmpty()).count();
  }

  private static long otherSteps(IProofSkeleton proof) {
    return OpenProof.nodes(proof).stream()
        .map(IProofSkeleton::getRule)
        .filter(
            rule ->
                rule != null
                    && !CounterexampleReasoner.made(rule)
                    && !(rule.generatedBy() instanceof ProofReasoner))
        .count();
  }

  private boolean isBeingEdited() {
    for (IUserSupport editor :
        List.copyOf(EventBPlugin.getUserSupportManager().getUserSupports())) {
      for (IProofState state : editor.getPOs()) {
        if (state.isDirty() && state.getPSStatus().equals(obligation)) {
          return true;
        }
      }
    }
    return false;
  }

  private Attempt proved(Outcome outcome, Set<Predicate> needed) {
    List<Predicate> all = Sequents.hypotheses(root.getSequent());
    return attempt(
        outcome,
        new Verdict.Proved(
            needed.stream().map(all::indexOf).filter(position -> position >= 0).sorted().toList()));
  }

  private Attempt unproved(@Nullable Object failure) {
    Sequent whole = Sequents.of(root.getSequent());
    List<String> all = new ArrayList<>(Refutations.storedValues(root));
    String reason =
        all.isEmpty()
            ? Objects.requireNonNullElse(failure, "some goals stay open")
                .toString()
                .replace(ProofReasoner.UNDECIDED, "")
            : "a goal below the root is false, so a proof step may have gone astray";
    Refutations.candidateAt(root).map(Counterexample::stored).ifPresent(all::add);
    Verdict verdict = new Verdict.Unknown(reason);
    for (String values : all) {
      Recheck recheck =
          SharedProver.PROVER.recheck(values, whole, Refutation.TIME, monitor::isCanceled);
      if (recheck instanceof Recheck.Holds holds) {
        return attempt(Outcome.REFUTED, new Verdict.Refuted(holds.counterexample()));
      }
      if (recheck instanceof Recheck.Candidate candidate) {
        verdict = new Verdict.Unknown(reason, Optional.of(candidate.candidate()));
      }
    }
    return attempt(Outcome.OPEN, verdict);
  }

  private Attempt skipped(String reason) {
    return attempt(Outcome.SKIPPED, new Verdict.Unknown(reason));
  }

  private Attempt attempt(Outcome outcome, Verdict verdict) {
    return new Attempt(
        obligation,
        outcome,
        committed,
        checked,
        Optional.of(Sequents.of(root.getSequent())),
        verdict,
        System.nanoTime() - start);
  }
}
