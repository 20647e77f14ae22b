package org.setlog.rodin.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IAxiom;
import org.eventb.core.IConstant;
import org.eventb.core.IContextRoot;
import org.eventb.core.IEvent;
import org.eventb.core.IGuard;
import org.eventb.core.IInvariant;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.IParameter;
import org.eventb.core.ISeesContext;
import org.eventb.core.IVariable;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.pm.IProofAttempt;
import org.eventb.core.pm.IProofComponent;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.ITactic;

/** A small project made through Rodin's API: a variable x that one event raises up to top. */
record Counter(Example example) {
  static final String RAISE = "raise/inv1/INV";

  /** With {@code x < top} as the guard every obligation holds. */
  static Counter create(String name, String guard) throws CoreException {
    Example.autoProveWithSetlog(false);
    Counter counter = new Counter(Example.named(name));
    IProject project = Elements.project(name);
    IContextRoot context = (IContextRoot) Elements.component(project, "Limit.buc");
    IMachineRoot machine = (IMachineRoot) Elements.component(project, "Counter.bum");
    Elements.declare(context, IConstant.ELEMENT_TYPE, List.of("top"));
    Elements.predicate(context, IAxiom.ELEMENT_TYPE, "axm1", "top ∈ 1‥9");
    machine.createChild(ISeesContext.ELEMENT_TYPE, null, null).setSeenContextName("Limit", null);
    Elements.declare(machine, IVariable.ELEMENT_TYPE, List.of("x"));
    Elements.predicate(machine, IInvariant.ELEMENT_TYPE, "inv1", "x ∈ 0‥top");
    Elements.event(machine, "INITIALISATION", "x ≔ 0");
    IEvent raise = Elements.event(machine, "raise", "x ≔ x + step");
    Elements.declare(raise, IParameter.ELEMENT_TYPE, List.of("step"));
    Elements.predicate(raise, IGuard.ELEMENT_TYPE, "grd1", guard);
    Elements.predicate(raise, IGuard.ELEMENT_TYPE, "grd2", "step ∈ 0‥1");
    counter.build();
    return counter;
  }

  IMachineRoot machine() {
    return example.doors().getEventBProject().getMachineRoot("Counter");
  }

  IContextRoot context() {
    return example.doors().getEventBProject().getContextRoot("Limit");
  }

  IPSStatus raise() {
    return machine().getPSRoot().getStatus(RAISE);
  }

  void setGuard(String text) throws CoreException {
    machine().getEvents()[1].getGuards()[0].setPredicateString(text, null);
    build();
  }

  void build() throws CoreException {
    context().getRodinFile().save(null, true);
    machine().getRodinFile().save(null, true);
    example.build();
  }

  /** Opens {@link #RAISE} as the proof editor does. The caller disposes of the result. */
  IUserSupport openRaise() throws CoreException {
    return Example.open(raise());
  }

  /** Saves a manual proof of {@link #RAISE}. */
  void prove(ITactic... steps) throws CoreException {
    IProofComponent component = EventBPlugin.getProofManager().getProofComponent(machine());
    IProofAttempt attempt = component.createProofAttempt(RAISE, "user", null);
    try {
      for (ITactic step : steps) {
        step.apply(attempt.getProofTree().getRoot().getFirstOpenDescendant(), null);
      }
      attempt.commit(true, null);
      component.save(null, true);
    } finally {
      attempt.dispose();
    }
  }

  /** The stored steps of {@link #RAISE}, parents first. */
  List<String> steps() throws CoreException {
    List<IProofSkeleton> nodes =
        new ArrayList<>(List.of(raise().getProof().getSkeleton(FormulaFactory.getDefault(), null)));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(List.of(nodes.get(i).getChildNodes()));
    }
    return nodes.stream()
        .map(IProofSkeleton::getRule)
        .filter(Objects::nonNull)
        .map(IProofRule::getDisplayName)
        .toList();
  }
}
