package org.eventb.core.seqprover;

public interface IReasonerFailure extends IReasonerOutput {
  String getReason();
}
