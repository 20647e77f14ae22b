package org.eventb.core.seqprover;

public interface IProofMonitor {
  boolean isCanceled();

  void setCanceled(boolean cancelled);

  void setTask(String name);
}
