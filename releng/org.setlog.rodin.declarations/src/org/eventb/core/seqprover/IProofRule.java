package org.eventb.core.seqprover;

public interface IProofRule extends IReasonerOutput {
  String getDisplayName();

  interface IAntecedent {}
}
