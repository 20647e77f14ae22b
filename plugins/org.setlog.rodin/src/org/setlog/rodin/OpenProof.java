package org.setlog.rodin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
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
import org.setlog.rodin.workspace.Builds;

/**
 * A proof tree of our own for an obligation, beside any that an editor has. Rodin locks the
 * component's files to open, read and commit it, so each of those is done between builds.
 */
final class OpenProof implements AutoCloseable {
  /** Rodin gives one owner the same attempt twice. */
  private static final AtomicLong OWNERS = new AtomicLong();

  private final IProofComponent component;
  private final IProofAttempt attempt;

  private final BooleanSupplier cancelled;

  /** It and {@link #stored} throw {@link OperationCanceledException} if Cancel comes first. */
  OpenProof(IPSStatus obligation, BooleanSupplier cancelled) throws CoreException {
    this.cancelled = cancelled;
    component = componentOf(obligation);
    String owner = "setlog " + OWNERS.incrementAndGet();
    attempt =
        Builds.between(
            component.getSchedulingRule(),
            cancelled,
            () -> component.createProofAttempt(obligation.getElementName(), owner, null));
  }

  /** Even after Cancel, so that no proof is lost. */
  static void save(IProofComponent component) throws CoreException {
    Builds.between(
        component.getSchedulingRule(),
        () -> false,
        () -> {
          component.save(null, false);
          return component;
        });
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
    return Builds.between(
        component.getSchedulingRule(),
        cancelled,
        () -> component.getProofSkeleton(attempt.getName(), attempt.getFormulaFactory(), null));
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
    return Builds.between(
        component.getSchedulingRule(),
        cancelled,
        () -> {
          if (attempt.isBroken() || !outline(stored()).equals(outline(expected))) {
            return false;
          }
          attempt.commit(manual, null);
          return true;
        });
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
