package org.eventb.core.seqprover;

public interface IProofMonitor {
  boolean isCanceled();
}
