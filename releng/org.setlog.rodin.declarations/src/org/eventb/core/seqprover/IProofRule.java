package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface IProofRule extends IReasonerOutput {
  String getDisplayName();

  interface IAntecedent {}

  IProverSequent @Nullable [] apply(IProverSequent sequent);
}
