package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface ISCVariable extends IInternalElement {
  String getIdentifierString() throws RodinDBException;

  boolean isConcrete() throws RodinDBException;
}
