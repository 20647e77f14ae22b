package org.eventb.core;

import org.rodinp.core.RodinDBException;

public interface ISCMachineRoot extends IEventBRoot {
  ISCEvent[] getSCEvents() throws RodinDBException;
}
