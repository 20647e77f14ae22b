package org.setlog.rodin.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IPOSequent;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProverSequent;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.explain.Setting;
import org.setlog.eventb.files.Obligation;
import org.setlog.rodin.workspace.ProjectFiles;

/**
 * What the model tells about a sequent: labels, kinds of identifiers, the event's actions. It tells
 * nothing if the sequent belongs to no obligation, or to one that is gone.
 */
public record Origin(@Nullable IPOSequent obligation) {
  public static Origin of(IProverSequent sequent) {
    return new Origin(sequent.getOrigin() instanceof IPOSequent obligation ? obligation : null);
  }

  /**
   * Rodin's calculus keeps the goals of an obligation well defined. Nothing is known of a sequent
   * that comes from elsewhere, and nothing is assumed in the obligations that establish
   * well-definedness (WD, VWD, WWD). A step that is pasted into one of those stays valid, since a
   * well-definedness condition is itself well defined.
   */
  public boolean grantsWellDefinedGoals() {
    return obligation != null && !obligation.getElementName().endsWith("WD");
  }

  public List<String> names(List<Predicate> hypotheses) {
    return Hypothesis.names(
        hypotheses,
        read().map(HypothesisSet::hypotheses).orElse(List.of()),
        obligation == null ? "" : obligation.getRoot().getElementName());
  }

  public Set<String> constants() {
    return read().map(HypothesisSet::constants).orElse(Set.of());
  }

  /** The whole obligation, to evaluate values against. */
  public Sequent sequent() throws CoreException {
    HypothesisSet set =
        read().orElseThrow(() -> new CoreException(Status.error("The obligation cannot be read.")));
    return new Sequent(
        set.hypotheses().stream()
            .map(hypothesis -> new Sequent.Hypothesis(hypothesis.predicate(), false))
            .toList(),
        Objects.requireNonNull(obligation).getGoals()[0].getPredicate(set.types()),
        grantsWellDefinedGoals(),
        true,
        set.constants());
  }

  public Setting setting() {
    if (obligation == null) {
      return Setting.NONE;
    }
    Obligation stored =
        ProjectFiles.obligations(
                obligation.getResource().getProject(), obligation.getRoot().getElementName())
            .get(obligation.getElementName());
    return stored == null ? Setting.NONE : stored.setting();
  }

  public Optional<IPSStatus> status() {
    return Optional.ofNullable(obligation)
        .map(
            known -> ((IEventBRoot) known.getRoot()).getPSRoot().getStatus(known.getElementName()));
  }

  private Optional<HypothesisSet> read() {
    try {
      if (obligation == null
          || !obligation.exists()
          || obligation.getHypotheses().length != 1
          || obligation.getGoals().length != 1) {
        return Optional.empty();
      }
      return Optional.of(
          HypothesisSet.of(
              obligation.getHypotheses()[0],
              ((IEventBRoot) obligation.getRoot()).getSafeFormulaFactory()));
    } catch (CoreException | IllegalArgumentException beingRebuilt) {
      return Optional.empty();
    }
  }
}
