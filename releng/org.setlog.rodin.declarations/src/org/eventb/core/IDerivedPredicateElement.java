package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface IDerivedPredicateElement extends IInternalElement {
  boolean hasTheorem() throws RodinDBException;

  boolean isTheorem() throws RodinDBException;
}
