package org.setlog.rodin.ui.view;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.review.OpenObligation;
import org.setlog.rodin.review.Results;
import org.setlog.rodin.review.ReviewJob;
import org.setlog.rodin.workspace.FindingMarkers;

/** What the view is about. */
sealed interface Subject {
  /** Evaluates, so it belongs in a job. */
  Optional<Refutation> refutation(BooleanSupplier cancelled);

  /** What to say if there is no refutation. */
  default String absence() {
    return "There is no counterexample here.";
  }

  /** What is known of it from outside its proof. A change of that is worth a new look. */
  Optional<Object> known();

  /** A node of an open proof. With another rule it is another subject. */
  record Node(IProofTreeNode node, @Nullable IProofRule rule) implements Subject {
    static Node of(IProofTreeNode node) {
      return new Node(node, node.getRule());
    }

    /**
     * Its own, or the nearest above it, or else the first below it, or else one that the background
     * check has for the whole obligation.
     */
    @Override
    public Optional<Refutation> refutation(BooleanSupplier cancelled) {
      Optional<Refutation> found = Refutations.at(node, cancelled);
      for (IProofTreeNode goal : node.getOpenDescendants()) {
        found = found.or(() -> Refutations.at(goal, cancelled));
      }
      return found.or(
          () ->
              falseObligation()
                  .flatMap(open -> Refutations.of(open.status(), open.values(), cancelled)));
    }

    @Override
    public Optional<Object> known() {
      return falseObligation().map(OpenObligation::values);
    }

    private Optional<OpenObligation> falseObligation() {
      return Refutations.obligationOf(node)
          .flatMap(Results::of)
          .filter(open -> open.state() == OpenObligation.State.FALSE);
    }
  }

  /** An obligation, with its saved proof and what the background check has found. */
  record Obligation(IPSStatus status) implements Subject {
    @Override
    public Optional<Refutation> refutation(BooleanSupplier cancelled) {
      if (FindingMarkers.sayFalse(status)) {
        ReviewJob.ensure(status.getResource().getProject());
      }
      return Refutations.of(status, Results.of(status).flatMap(OpenObligation::values), cancelled);
    }

    @Override
    public Optional<Object> known() {
      return Results.of(status).flatMap(OpenObligation::values).map(values -> values);
    }

    @Override
    public String absence() {
      return FindingMarkers.sayFalse(status)
          ? "Checking the obligation again…"
          : Subject.super.absence();
    }
  }
}
