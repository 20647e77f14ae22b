package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinDBException;

public interface IPOPredicate extends IInternalElement {
  Predicate getPredicate(ITypeEnvironment types) throws CoreException;

  IRodinElement getSource() throws RodinDBException;
}
