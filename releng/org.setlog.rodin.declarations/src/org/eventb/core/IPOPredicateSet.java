package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface IPOPredicateSet extends IInternalElement {
  IPOIdentifier[] getIdentifiers() throws RodinDBException;

  @Nullable IPOPredicateSet getParentPredicateSet() throws CoreException;

  IPOPredicate[] getPredicates() throws RodinDBException;
}
