package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface IPSStatus extends IInternalElement {
  int getConfidence() throws RodinDBException;

  boolean getHasManualProof() throws RodinDBException;

  IPOSequent getPOSequent();

  IPRProof getProof();

  boolean isBroken() throws RodinDBException;
}
