package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface IReasoner {
  IReasonerOutput apply(
      IProverSequent sequent, IReasonerInput input, @Nullable IProofMonitor monitor);

  IReasonerInput deserializeInput(IReasonerInputReader reader) throws SerializeException;

  String getReasonerID();

  void serializeInput(IReasonerInput input, IReasonerInputWriter writer) throws SerializeException;
}
