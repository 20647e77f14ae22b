package org.eventb.core.pm;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.RodinDBException;

public interface IUserSupport {
  IProofState[] getPOs();

  @Nullable IProofState getCurrentPO();

  @Nullable IPSRoot getInput();

  void applyTactic(ITactic tactic, boolean postTactic, @Nullable IProgressMonitor monitor);

  void setCurrentPO(IPSStatus obligation, @Nullable IProgressMonitor monitor)
      throws RodinDBException;
}
