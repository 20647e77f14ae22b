package org.setlog.rodin;

import java.time.Duration;
import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;

/** The tactic for auto-prover profiles. As Rodin's combinators expect, a new step is a success. */
public final class AutoTactic implements ITactic {
  private static final ITactic SETLOG = new SetlogTactic(Duration.ofSeconds(1));

  @Override
  public @Nullable Object apply(IProofTreeNode node, @Nullable IProofMonitor monitor) {
    if (isUnderCounterexample(node)) {
      // The branch cannot be closed, and each further step would get its own counterexample.
      return "setlog has refuted this branch";
    }
    boolean wasOpen = node.isOpen();
    Object failure = SETLOG.apply(node, monitor);
    return wasOpen && !node.isOpen() ? null : failure;
  }

  private static boolean isUnderCounterexample(IProofTreeNode node) {
    for (IProofTreeNode above = node.getParent(); above != null; above = above.getParent()) {
      if (CounterexampleReasoner.made(above.getRule())) {
        return true;
      }
    }
    return false;
  }
}
