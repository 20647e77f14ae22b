package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface ILabeledElement extends IInternalElement {
  String getLabel() throws RodinDBException;

  boolean hasLabel() throws RodinDBException;
}
