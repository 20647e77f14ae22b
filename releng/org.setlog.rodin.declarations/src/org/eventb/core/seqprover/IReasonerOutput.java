package org.eventb.core.seqprover;

public interface IReasonerOutput {
  IReasoner generatedBy();

  IReasonerInput generatedUsing();
}
