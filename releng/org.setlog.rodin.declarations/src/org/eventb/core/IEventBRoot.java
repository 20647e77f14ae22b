package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.FormulaFactory;
import org.rodinp.core.IInternalElement;

public interface IEventBRoot extends IInternalElement {
  IContextRoot getContextRoot();

  IMachineRoot getMachineRoot();

  IPSRoot getPSRoot();

  FormulaFactory getSafeFormulaFactory() throws CoreException;
}
