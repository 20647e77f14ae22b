package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinDBException;

public interface IPOSource extends IInternalElement {
  IRodinElement getSource() throws RodinDBException;
}
