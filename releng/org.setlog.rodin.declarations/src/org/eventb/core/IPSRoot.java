package org.eventb.core;

import org.rodinp.core.RodinDBException;

public interface IPSRoot extends IEventBRoot {
  IPSStatus[] getStatuses() throws RodinDBException;

  IPSStatus getStatus(String name);
}
