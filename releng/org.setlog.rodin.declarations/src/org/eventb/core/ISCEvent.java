package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinDBException;

public interface ISCEvent extends IInternalElement {
  ISCAction[] getSCActions() throws RodinDBException;

  IRodinElement getSource() throws RodinDBException;
}
