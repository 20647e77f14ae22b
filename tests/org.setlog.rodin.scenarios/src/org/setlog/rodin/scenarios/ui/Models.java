package org.setlog.rodin.scenarios.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceRunnable;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IAction;
import org.eventb.core.IAxiom;
import org.eventb.core.ICarrierSet;
import org.eventb.core.IConfigurationElement;
import org.eventb.core.IConstant;
import org.eventb.core.IContextRoot;
import org.eventb.core.IConvergenceElement.Convergence;
import org.eventb.core.IDerivedPredicateElement;
import org.eventb.core.IEvent;
import org.eventb.core.IGuard;
import org.eventb.core.IIdentifierElement;
import org.eventb.core.IInvariant;
import org.eventb.core.ILabeledElement;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.IParameter;
import org.eventb.core.ISeesContext;
import org.eventb.core.IVariable;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IInternalElementType;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.setlog.rodin.scenarios.Example;

/** Small projects, each with one obligation of interest. */
final class Models {
  private Models() {}

  /**
   * The obligation {@code thm/THM} of the context {@code Facts}. The last predicate is its goal.
   */
  static IPSStatus theorem(String project, List<String> constants, List<String> predicates)
      throws CoreException {
    IProject folder = create(project);
    atOnce(monitor -> writeTheorem(folder, constants, predicates));
    return build(project, "Facts", "thm/THM");
  }

  private static void writeTheorem(
      IProject project, List<String> constants, List<String> predicates) throws CoreException {
    IContextRoot context = (IContextRoot) component(project, "Facts.buc");
    declare(context, IConstant.ELEMENT_TYPE, constants);
    for (int i = 1; i < predicates.size(); i++) {
      state(context, IAxiom.ELEMENT_TYPE, "axm" + i, predicates.get(i - 1));
    }
    state(context, IAxiom.ELEMENT_TYPE, "thm", predicates.get(predicates.size() - 1))
        .setTheorem(true, null);
    context.getRodinFile().save(null, true);
  }

  /** Valid, and far too hard: forty different integers do not fit into thirty-nine places. */
  static IPSStatus pigeonholes(String project) throws CoreException {
    List<String> pigeons = new ArrayList<>();
    List<String> predicates = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      StringBuilder facts = new StringBuilder("p" + i + " ∈ 1‥39");
      for (String other : pigeons) {
        facts.append(" ∧ p").append(i).append(" ≠ ").append(other);
      }
      pigeons.add("p" + i);
      predicates.add(facts.toString());
    }
    predicates.add("p0 > 39");
    return theorem(project, pigeons, predicates);
  }

  /** Links must go both ways, and the event {@code connect} adds only one. */
  static IPSStatus network(String name) throws CoreException {
    IProject project = create(name);
    atOnce(monitor -> writeNetwork(project));
    return build(name, "Network", "connect/inv3/INV");
  }

  private static void writeNetwork(IProject project) throws CoreException {
    IContextRoot context = (IContextRoot) component(project, "Nodes.buc");
    declare(context, ICarrierSet.ELEMENT_TYPE, List.of("NODE"));
    declare(context, IConstant.ELEMENT_TYPE, List.of("hub", "east", "west", "capacity"));
    state(context, IAxiom.ELEMENT_TYPE, "axm1", "partition(NODE, {hub}, {east}, {west})");
    state(context, IAxiom.ELEMENT_TYPE, "axm2", "capacity = 8");
    context.getRodinFile().save(null, true);

    IMachineRoot machine = (IMachineRoot) component(project, "Network.bum");
    machine.createChild(ISeesContext.ELEMENT_TYPE, null, null).setSeenContextName("Nodes", null);
    declare(machine, IVariable.ELEMENT_TYPE, List.of("link", "load"));
    state(machine, IInvariant.ELEMENT_TYPE, "inv1", "link ∈ NODE ↔ NODE ∧ hub ↦ east ∈ link");
    state(machine, IInvariant.ELEMENT_TYPE, "inv2", "load ∈ 0‥capacity");
    state(machine, IInvariant.ELEMENT_TYPE, "inv3", "∀a, b·a ↦ b ∈ link ⇒ b ↦ a ∈ link");
    event(machine, IEvent.INITIALISATION, "link, load ≔ {hub ↦ east, east ↦ hub}, 0");
    IEvent connect = event(machine, "connect", "link ≔ link ∪ {from ↦ to}");
    declare(connect, IParameter.ELEMENT_TYPE, List.of("from", "to"));
    state(connect, IGuard.ELEMENT_TYPE, "grd1", "from ↦ to ∉ link");
    machine.getRodinFile().save(null, true);
  }

  private static IProject create(String name) throws CoreException {
    IProject project = Example.named(name).project();
    project.create(null);
    project.open(null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {RodinCore.NATURE_ID});
    project.setDescription(description, null);
    return project;
  }

  private static IInternalElement component(IProject project, String file) throws CoreException {
    IInternalElement root = RodinCore.valueOf(project).getRodinFile(file).getRoot();
    root.getRodinFile().create(true, null);
    ((IConfigurationElement) root)
        .setConfiguration(IConfigurationElement.DEFAULT_CONFIGURATION, null);
    return root;
  }

  private static void declare(
      IInternalElement parent,
      IInternalElementType<? extends IIdentifierElement> kind,
      List<String> names)
      throws CoreException {
    for (String name : names) {
      parent.createChild(kind, null, null).setIdentifierString(name, null);
    }
  }

  private static <T extends IDerivedPredicateElement & ILabeledElement> T state(
      IInternalElement parent, IInternalElementType<T> kind, String label, String predicate)
      throws CoreException {
    T element = parent.createChild(kind, null, null);
    element.setLabel(label, null);
    element.setPredicateString(predicate, null);
    return element;
  }

  private static IEvent event(IMachineRoot machine, String label, String assignment)
      throws CoreException {
    IEvent event = machine.createChild(IEvent.ELEMENT_TYPE, null, null);
    event.setLabel(label, null);
    event.setConvergence(Convergence.ORDINARY, null);
    event.setExtended(false, null);
    IAction action = event.createChild(IAction.ELEMENT_TYPE, null, null);
    action.setLabel("act1", null);
    action.setAssignmentString(assignment, null);
    return event;
  }

  /** The Explorer and the indexer must not hear of a file while it is half written. */
  private static void atOnce(IWorkspaceRunnable change) throws CoreException {
    RodinCore.run(change, null);
  }

  private static IPSStatus build(String project, String component, String obligation)
      throws CoreException {
    Example example = Example.named(project);
    example.build();
    IRodinFile statuses = RodinCore.valueOf(example.project()).getRodinFile(component + ".bps");
    return ((IPSRoot) statuses.getRoot()).getStatus(obligation);
  }
}
