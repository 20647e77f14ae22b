package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinDBException;

public interface ISCEvent extends IInternalElement {
  ISCAction[] getSCActions() throws RodinDBException;

  IRodinElement getSource() throws RodinDBException;

  ITypeEnvironmentBuilder getTypeEnvironment(ITypeEnvironment machine) throws CoreException;
}
