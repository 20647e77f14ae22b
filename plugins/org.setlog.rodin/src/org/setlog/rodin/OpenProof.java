package org.setlog.rodin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.Predicate;
import org.eventb.core.pm.IProofAttempt;
import org.eventb.core.pm.IProofComponent;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.IProofTreeNode;

/** A proof tree of our own for an obligation, beside any that an editor has. */
final class OpenProof implements AutoCloseable {
  /** Rodin gives one owner the same attempt twice. */
  private static final AtomicLong OWNERS = new AtomicLong();

  private final IProofComponent component;
  private final IProofAttempt attempt;

  OpenProof(IPSStatus obligation) throws CoreException {
    component = componentOf(obligation);
    attempt =
        component.createProofAttempt(
            obligation.getElementName(), "setlog " + OWNERS.incrementAndGet(), null);
  }

  static IProofComponent componentOf(IPSStatus obligation) {
    return EventBPlugin.getProofManager().getProofComponent((IEventBRoot) obligation.getRoot());
  }

  static boolean isDischarged(IPSStatus obligation) throws CoreException {
    return !obligation.isBroken() && obligation.getConfidence() > IConfidence.REVIEWED_MAX;
  }

  /** Parents come before their children. */
  static List<IProofSkeleton> nodes(IProofSkeleton root) {
    List<IProofSkeleton> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(List.of(nodes.get(i).getChildNodes()));
    }
    return nodes;
  }

  /** Open at first, whatever is stored. */
  IProofTreeNode root() {
    return attempt.getProofTree().getRoot();
  }

  IProofSkeleton stored() throws CoreException {
    return component.getProofSkeleton(attempt.getName(), attempt.getFormulaFactory(), null);
  }

  Set<Predicate> needed() {
    return attempt.getProofTree().getProofDependencies().getUsedHypotheses();
  }

  Set<Predicate> neededByStored() throws CoreException {
    return attempt
        .getStatus()
        .getProof()
        .getProofDependencies(attempt.getFormulaFactory(), null)
        .getUsedHypotheses();
  }

  /** Replaces the stored proof in memory, unless it or the obligation has changed meanwhile. */
  boolean commitOver(IProofSkeleton expected, boolean manual) throws CoreException {
    ISchedulingRule rule = component.getSchedulingRule();
    try {
      Job.getJobManager().beginRule(rule, null);
      if (attempt.isBroken() || !outline(stored()).equals(outline(expected))) {
        return false;
      }
      attempt.commit(manual, null);
      return true;
    } finally {
      Job.getJobManager().endRule(rule);
    }
  }

  private static List<String> outline(IProofSkeleton proof) {
    List<String> lines = new ArrayList<>();
    for (IProofSkeleton node : nodes(proof)) {
      IProofRule rule = node.getRule();
      lines.add(rule == null ? "" : rule.getDisplayName());
      lines.add(node.getComment());
    }
    return lines;
  }

  @Override
  public void close() {
    attempt.dispose();
  }
}
