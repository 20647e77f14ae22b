package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.ITypeEnvironment;
import org.rodinp.core.IInternalElement;

public interface ISCAction extends IInternalElement {
  Assignment getAssignment(ITypeEnvironment types) throws CoreException;
}
