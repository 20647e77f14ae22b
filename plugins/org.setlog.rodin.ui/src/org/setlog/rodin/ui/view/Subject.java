package org.setlog.rodin.ui.view;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;

/** What the view is about. */
sealed interface Subject {
  /** Evaluates, so it belongs in a job. */
  Optional<Refutation> refutation(BooleanSupplier cancelled);

  /** A node of an open proof. With another rule it is another subject. */
  record Node(IProofTreeNode node, @Nullable IProofRule rule) implements Subject {
    static Node of(IProofTreeNode node) {
      return new Node(node, node.getRule());
    }

    /** Its own, or the nearest above it, or else the first below it. */
    @Override
    public Optional<Refutation> refutation(BooleanSupplier cancelled) {
      Optional<Refutation> found = Refutations.at(node, cancelled);
      for (IProofTreeNode goal : node.getOpenDescendants()) {
        found = found.or(() -> Refutations.at(goal, cancelled));
      }
      return found;
    }
  }

  /** An obligation with its saved proof. */
  record Obligation(IPSStatus status) implements Subject {
    @Override
    public Optional<Refutation> refutation(BooleanSupplier cancelled) {
      return Refutations.of(status, cancelled);
    }
  }
}
