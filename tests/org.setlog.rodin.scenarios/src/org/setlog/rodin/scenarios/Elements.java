package org.setlog.rodin.scenarios;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IAction;
import org.eventb.core.IConfigurationElement;
import org.eventb.core.IConvergenceElement.Convergence;
import org.eventb.core.IEvent;
import org.eventb.core.IIdentifierElement;
import org.eventb.core.ILabeledElement;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPredicateElement;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IInternalElementType;
import org.rodinp.core.RodinCore;

/** Makes projects and their elements through Rodin's API. */
public final class Elements {
  private Elements() {}

  public static IProject project(String name) throws CoreException {
    IProject project = Example.named(name).project();
    project.create(null);
    project.open(null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {RodinCore.NATURE_ID});
    project.setDescription(description, null);
    return project;
  }

  public static IInternalElement component(IProject project, String file) throws CoreException {
    IInternalElement root = RodinCore.valueOf(project).getRodinFile(file).getRoot();
    root.getRodinFile().create(true, null);
    ((IConfigurationElement) root)
        .setConfiguration(IConfigurationElement.DEFAULT_CONFIGURATION, null);
    return root;
  }

  public static void declare(
      IInternalElement parent,
      IInternalElementType<? extends IIdentifierElement> kind,
      List<String> names)
      throws CoreException {
    for (String name : names) {
      parent.createChild(kind, null, null).setIdentifierString(name, null);
    }
  }

  public static <T extends IInternalElement & ILabeledElement & IPredicateElement> T predicate(
      IInternalElement parent, IInternalElementType<T> kind, String label, String predicate)
      throws CoreException {
    T element = parent.createChild(kind, null, null);
    element.setLabel(label, null);
    element.setPredicateString(predicate, null);
    return element;
  }

  public static IEvent event(IMachineRoot machine, String label, String assignment)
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
}
