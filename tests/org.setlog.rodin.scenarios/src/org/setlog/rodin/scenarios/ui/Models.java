package org.setlog.rodin.scenarios.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRunnable;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IAxiom;
import org.eventb.core.ICarrierSet;
import org.eventb.core.IConstant;
import org.eventb.core.IContextRoot;
import org.eventb.core.IEvent;
import org.eventb.core.IGuard;
import org.eventb.core.IInvariant;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.IParameter;
import org.eventb.core.ISeesContext;
import org.eventb.core.IVariable;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.setlog.rodin.scenarios.Elements;
import org.setlog.rodin.scenarios.Example;

/** Small projects, each with one obligation of interest. */
final class Models {
  private Models() {}

  /**
   * The obligation {@code thm/THM} of the context {@code Facts}. The last predicate is its goal.
   */
  static IPSStatus theorem(String project, List<String> constants, List<String> predicates)
      throws CoreException {
    IProject folder = Elements.project(project);
    atOnce(monitor -> writeTheorem(folder, constants, predicates));
    return build(project, "Facts", "thm/THM");
  }

  private static IContextRoot writeTheorem(
      IProject project, List<String> constants, List<String> predicates) throws CoreException {
    IContextRoot context = (IContextRoot) Elements.component(project, "Facts.buc");
    Elements.declare(context, IConstant.ELEMENT_TYPE, constants);
    for (int i = 1; i < predicates.size(); i++) {
      Elements.predicate(context, IAxiom.ELEMENT_TYPE, "axm" + i, predicates.get(i - 1));
    }
    Elements.predicate(context, IAxiom.ELEMENT_TYPE, "thm", predicates.get(predicates.size() - 1))
        .setTheorem(true, null);
    context.getRodinFile().save(null, true);
    return context;
  }

  /** Valid, and far too hard: forty different integers do not fit into thirty-nine places. */
  static IPSStatus pigeonholes(String project) throws CoreException {
    return pigeonholes(project, 1);
  }

  /** The same with so many theorems. */
  static IPSStatus pigeonholes(String project, int theorems) throws CoreException {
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
    IProject folder = Elements.project(project);
    atOnce(
        monitor -> {
          IContextRoot context = writeTheorem(folder, pigeons, predicates);
          for (int i = 1; i < theorems; i++) {
            Elements.predicate(
                    context, IAxiom.ELEMENT_TYPE, "thm" + i, "p" + i % 40 + " > " + (39 + i))
                .setTheorem(true, null);
          }
          context.getRodinFile().save(null, true);
        });
    return build(project, "Facts", "thm/THM");
  }

  /** Links must go both ways, and the event {@code connect} adds only one. */
  static IPSStatus network(String name) throws CoreException {
    IProject project = Elements.project(name);
    atOnce(monitor -> writeNetwork(project));
    return build(name, "Network", "connect/inv3/INV");
  }

  private static void writeNetwork(IProject project) throws CoreException {
    IContextRoot context = (IContextRoot) Elements.component(project, "Nodes.buc");
    Elements.declare(context, ICarrierSet.ELEMENT_TYPE, List.of("NODE"));
    Elements.declare(context, IConstant.ELEMENT_TYPE, List.of("hub", "east", "west", "capacity"));
    Elements.predicate(
        context, IAxiom.ELEMENT_TYPE, "axm1", "partition(NODE, {hub}, {east}, {west})");
    Elements.predicate(context, IAxiom.ELEMENT_TYPE, "axm2", "capacity = 8");
    context.getRodinFile().save(null, true);

    IMachineRoot machine = (IMachineRoot) Elements.component(project, "Network.bum");
    machine.createChild(ISeesContext.ELEMENT_TYPE, null, null).setSeenContextName("Nodes", null);
    Elements.declare(machine, IVariable.ELEMENT_TYPE, List.of("link", "load"));
    Elements.predicate(
        machine, IInvariant.ELEMENT_TYPE, "inv1", "link ∈ NODE ↔ NODE ∧ hub ↦ east ∈ link");
    Elements.predicate(machine, IInvariant.ELEMENT_TYPE, "inv2", "load ∈ 0‥capacity");
    Elements.predicate(
        machine, IInvariant.ELEMENT_TYPE, "inv3", "∀a, b·a ↦ b ∈ link ⇒ b ↦ a ∈ link");
    Elements.event(machine, IEvent.INITIALISATION, "link, load ≔ {hub ↦ east, east ↦ hub}, 0");
    IEvent connect = Elements.event(machine, "connect", "link ≔ link ∪ {from ↦ to}");
    Elements.declare(connect, IParameter.ELEMENT_TYPE, List.of("from", "to"));
    Elements.predicate(connect, IGuard.ELEMENT_TYPE, "grd1", "from ↦ to ∉ link");
    machine.getRodinFile().save(null, true);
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
