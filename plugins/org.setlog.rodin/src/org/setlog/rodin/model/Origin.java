package org.setlog.rodin.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IPOSequent;
import org.eventb.core.IPOSource;
import org.eventb.core.ISCAction;
import org.eventb.core.ISCEvent;
import org.eventb.core.ISCMachineRoot;
import org.eventb.core.ISCVariable;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProverSequent;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.IRodinElement;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.explain.Setting;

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
    Optional<HypothesisSet> found = read();
    if (obligation == null || found.isEmpty()) {
      return Setting.NONE;
    }
    ISCMachineRoot machine = ((IEventBRoot) obligation.getRoot()).getSCMachineRoot();
    try {
      return machine.exists() ? setting(obligation, machine, found.get()) : Setting.NONE;
    } catch (CoreException beingRebuilt) {
      return Setting.NONE;
    }
  }

  private static Setting setting(IPOSequent obligation, ISCMachineRoot machine, HypothesisSet set)
      throws CoreException {
    Set<String> variables = new HashSet<>();
    Set<String> disappeared = new HashSet<>();
    Set<String> parameters = new HashSet<>(set.types().getNames());
    parameters.removeIf(name -> name.endsWith("'") || set.constants().contains(name));
    for (ISCVariable variable : machine.getSCVariables()) {
      (variable.isConcrete() ? variables : disappeared).add(variable.getIdentifierString());
      parameters.remove(variable.getIdentifierString());
    }
    return new Setting(variables, parameters, actions(obligation, machine), disappeared);
  }

  /** Those of the event whose invariant this obligation preserves; else none. */
  private static List<Assignment> actions(IPOSequent obligation, ISCMachineRoot machine)
      throws CoreException {
    List<Assignment> actions = new ArrayList<>();
    if (!obligation.getElementName().endsWith("/INV")) {
      return actions;
    }
    Set<IRodinElement> sources = new HashSet<>();
    for (IPOSource source : obligation.getSources()) {
      sources.add(source.getSource());
    }
    for (ISCEvent event : machine.getSCEvents()) {
      if (sources.contains(event.getSource())) {
        ITypeEnvironment types = event.getTypeEnvironment(machine.getTypeEnvironment());
        for (ISCAction action : event.getSCActions()) {
          actions.add(action.getAssignment(types));
        }
      }
    }
    return actions;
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
