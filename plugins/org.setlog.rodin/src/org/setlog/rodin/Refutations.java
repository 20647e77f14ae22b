package org.setlog.rodin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eventb.core.IPRProof;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.IProverSequent;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Sequent;
import org.setlog.rodin.model.Origin;
import org.setlog.rodin.workspace.Builds;

/** Finds counterexamples in proofs. Whatever returns one evaluates it, so call it from a job. */
public final class Refutations {
  /** A candidate refutes nothing, so it gets no step, and lasts as long as its open proof. */
  private static final Map<IProofTreeNode, Counterexample> CANDIDATES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Map<IPSStatus, Answer> FALSE = new ConcurrentHashMap<>();
  private static final int MOST_ANSWERS = 50_000;

  private record Answer(List<Long> stamps, boolean isFalse) {}

  private Refutations() {}

  /** Whether the node's own step is a counterexample. Rodin checked it when it built the tree. */
  public static boolean isShownAt(IProofTreeNode node) {
    return CounterexampleReasoner.made(node.getRule());
  }

  /** The counterexample at the node or the nearest above it, or else the node's candidate. */
  public static Optional<Refutation> at(IProofTreeNode node, BooleanSupplier cancelled) {
    return Exhaustion.guard(() -> evaluateAt(node, cancelled), reason -> Optional.empty());
  }

  private static Optional<Refutation> evaluateAt(IProofTreeNode node, BooleanSupplier cancelled) {
    IProofTreeNode root = node;
    while (root.getParent() != null) {
      root = root.getParent();
    }
    IProofTreeNode shown = stepAtOrAbove(node).orElse(node);
    Optional<String> values = CounterexampleReasoner.values(shown.getRule());
    Optional<Counterexample> candidate = candidateAt(node);
    if (values.isEmpty() && candidate.isEmpty()) {
      return Optional.empty();
    }
    Origin origin = Origin.of(root.getSequent());
    Sequent whole = Sequents.of(root.getSequent());
    Sequent own = shown == root ? whole : Sequents.of(shown.getSequent());
    Refutation found =
        values.isPresent()
            ? Refutation.evaluate(values.get(), own, whole, origin, List.of(), cancelled)
            : Refutation.ofCandidate(candidate.get(), own, whole, origin, cancelled);
    return cancelled.getAsBoolean() ? Optional.empty() : Optional.of(found);
  }

  /** The obligation that the node's proof is for, if it is for one. */
  public static Optional<IPSStatus> obligationOf(IProofTreeNode node) {
    return Origin.of(node.getSequent()).status();
  }

  /** Whether the tactic has left a candidate at the node, which is still open. */
  public static boolean hasCandidate(IProofTreeNode node) {
    return candidateAt(node).isPresent();
  }

  /** The counterexample in the stored proof that says most: one for the root, if there is one. */
  public static Optional<Refutation> of(IPSStatus obligation, BooleanSupplier cancelled) {
    return of(obligation, Optional.empty(), cancelled);
  }

  /** The same, with values from elsewhere that may refute the root, or be a candidate for it. */
  public static Optional<Refutation> of(
      IPSStatus obligation, Optional<Counterexample> found, BooleanSupplier cancelled) {
    try {
      return Exhaustion.guard(
              () -> best(obligation, found, cancelled), reason -> Optional.<Refutation>empty())
          .filter(best -> !cancelled.getAsBoolean());
    } catch (CoreException | OperationCanceledException gone) {
      return Optional.empty();
    }
  }

  private static Optional<Refutation> best(
      IPSStatus obligation, Optional<Counterexample> found, BooleanSupplier cancelled)
      throws CoreException {
    ISchedulingRule files = OpenProof.componentOf(obligation).getSchedulingRule();
    List<String> stored = Builds.between(files, cancelled, () -> storedValues(obligation));
    if (stored.isEmpty() && found.isEmpty()) {
      return Optional.empty();
    }
    Origin origin = new Origin(obligation.getPOSequent());
    Sequent root = Builds.between(files, cancelled, origin::sequent);
    Function<String, Refutation> atRoot =
        values -> Refutation.evaluate(values, root, root, origin, List.of(), cancelled);
    Optional<Refutation> ofRoot =
        Stream.concat(stored.stream(), found.map(Counterexample::stored).stream())
            .filter(values -> Refutation.refute(values, root, cancelled))
            .findFirst()
            .map(atRoot);
    if (ofRoot.isPresent()) {
      return ofRoot;
    }
    if (stored.isEmpty()) {
      // Without an explanation, the values are from before the last edit.
      return found
          .map(values -> Refutation.ofCandidate(values, root, root, origin, cancelled))
          .filter(candidate -> candidate.explanation().isPresent());
    }
    try (OpenProof proof = new OpenProof(obligation, cancelled)) {
      return below(proof.stored(), proof.root().getSequent(), root, cancelled)
          .or(() -> Optional.of(atRoot.apply(stored.get(0))));
    }
  }

  private static List<String> storedValues(IPSStatus obligation) throws CoreException {
    IPRProof proof = obligation.getProof();
    return proof.exists()
        ? storedValues(proof.getSkeleton(proof.getFormulaFactory(null), null))
        : List.of();
  }

  /** One that differs from all that led to this one. It is not stored. */
  public static Optional<Refutation> another(Refutation shown, BooleanSupplier cancelled) {
    return Exhaustion.guard(() -> shown.another(cancelled), reason -> Optional.empty());
  }

  /**
   * Whether stored values refute the obligation as it is now. It takes no lock on the workspace.
   */
  public static boolean isFalse(IPSStatus obligation) {
    try {
      if (!obligation.exists()
          || obligation.getConfidence() == IConfidence.UNATTEMPTED
          || OpenProof.isDischarged(obligation)) {
        return false;
      }
      // The status changes at a commit, and the files only when they are saved.
      IPRProof proof = obligation.getProof();
      List<Long> stamps =
          List.of(
              obligation.getPOSequent().getResource().getModificationStamp(),
              proof.getResource().getModificationStamp());
      boolean saved = !proof.getRodinFile().hasUnsavedChanges();
      Answer known = FALSE.get(obligation);
      if (saved && known != null && known.stamps().equals(stamps)) {
        return known.isFalse();
      }
      boolean isFalse = Exhaustion.guard(() -> evaluateStored(obligation), reason -> false);
      if (FALSE.size() > MOST_ANSWERS) {
        FALSE.clear();
      }
      if (saved) {
        FALSE.put(obligation, new Answer(stamps, isFalse));
      }
      return isFalse;
    } catch (CoreException beingRebuilt) {
      return false;
    }
  }

  private static boolean evaluateStored(IPSStatus obligation) throws CoreException {
    List<String> all = storedValues(obligation);
    if (all.isEmpty()) {
      return false;
    }
    Sequent root = new Origin(obligation.getPOSequent()).sequent();
    return all.stream().anyMatch(values -> Refutation.refute(values, root, () -> false));
  }

  /** Follows the stored steps as far as they still fit, without calling a reasoner. */
  private static Optional<Refutation> below(
      IProofSkeleton stored, IProverSequent sequent, Sequent root, BooleanSupplier cancelled) {
    IProofRule rule = stored.getRule();
    Optional<Refutation> found =
        CounterexampleReasoner.values(rule)
            .map(
                values ->
                    Refutation.evaluate(
                        values,
                        Sequents.of(sequent),
                        root,
                        Origin.of(sequent),
                        List.of(),
                        cancelled))
            .filter(refutation -> refutation.state() != Refutation.State.STALE);
    IProverSequent[] goals = rule == null ? null : rule.apply(sequent);
    IProofSkeleton[] children = stored.getChildNodes();
    for (int i = 0;
        found.isEmpty() && goals != null && i < Math.min(goals.length, children.length);
        i++) {
      found = below(children[i], goals[i], root, cancelled);
    }
    return found;
  }

  static List<String> storedValues(IProofSkeleton proof) {
    return OpenProof.nodes(proof).stream()
        .flatMap(node -> CounterexampleReasoner.values(node.getRule()).stream())
        .toList();
  }

  static Optional<IProofTreeNode> stepAtOrAbove(IProofTreeNode node) {
    for (IProofTreeNode above = node; above != null; above = above.getParent()) {
      if (isShownAt(above)) {
        return Optional.of(above);
      }
    }
    return Optional.empty();
  }

  static void noteCandidate(IProofTreeNode node, Counterexample candidate) {
    CANDIDATES.put(node, candidate);
  }

  static Optional<Counterexample> candidateAt(IProofTreeNode node) {
    return Optional.ofNullable(node.isOpen() ? CANDIDATES.get(node) : null);
  }
}
