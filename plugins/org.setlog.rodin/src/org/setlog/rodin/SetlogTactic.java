package org.setlog.rodin;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.IProverSequent;
import org.eventb.core.seqprover.IReasonerFailure;
import org.eventb.core.seqprover.IReasonerOutput;
import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;

/**
 * Closes an open goal, or puts a counterexample above it. It succeeds only if it closes the goal:
 * Rodin then shows a counterexample on the status line too, and runs no post-tactic under it.
 */
public final class SetlogTactic implements ITactic {
  private final Duration limit;

  public SetlogTactic(Duration limit) {
    this.limit = limit;
  }

  @Override
  public @Nullable Object apply(IProofTreeNode node, @Nullable IProofMonitor monitor) {
    if (!node.isOpen()) {
      return "setlog needs an open goal";
    }
    IProofRule shown = counterexampleShownFor(node);
    if (shown != null) {
      return CounterexampleLabel.onOneLine(shown.getDisplayName());
    }
    IReasonerOutput output =
        new ProofReasoner().apply(node.getSequent(), new StepInput(limit), monitor);
    if (!(output instanceof IProofRule rule)) {
      return ((IReasonerFailure) output).getReason();
    }
    if (!node.applyRule(rule)) {
      return "the goal changed while setlog was working on it";
    }
    return CounterexampleReasoner.made(rule)
        ? CounterexampleLabel.onOneLine(rule.getDisplayName())
        : null;
  }

  /** Looks above the node, past steps that only select or hide hypotheses. */
  private static @Nullable IProofRule counterexampleShownFor(IProofTreeNode node) {
    IProofTreeNode above = node.getParent();
    while (above != null && sameClaim(above.getSequent(), node.getSequent())) {
      if (CounterexampleReasoner.made(above.getRule())) {
        return above.getRule();
      }
      above = above.getParent();
    }
    return null;
  }

  private static boolean sameClaim(IProverSequent one, IProverSequent other) {
    return one.goal().equals(other.goal()) && hypotheses(one).equals(hypotheses(other));
  }

  private static Set<Predicate> hypotheses(IProverSequent sequent) {
    Set<Predicate> hypotheses = new HashSet<>();
    sequent.hypIterable().forEach(hypotheses::add);
    return hypotheses;
  }
}
