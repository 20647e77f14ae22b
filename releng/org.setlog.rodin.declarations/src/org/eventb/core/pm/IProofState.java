package org.eventb.core.pm;

import org.eventb.core.IPSStatus;

public interface IProofState {
  IPSStatus getPSStatus();

  boolean isDirty();
}
