package org.eventb.core.pm;

import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;

public interface IProofState {
  IPSStatus getPSStatus();

  boolean isDirty();

  @Nullable IProofTreeNode getCurrentNode();
}
