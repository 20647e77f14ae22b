package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.rodinp.core.RodinDBException;

public interface ISCMachineRoot extends IEventBRoot {
  ISCEvent[] getSCEvents() throws RodinDBException;

  ISCVariable[] getSCVariables() throws RodinDBException;

  ITypeEnvironmentBuilder getTypeEnvironment() throws CoreException;
}
