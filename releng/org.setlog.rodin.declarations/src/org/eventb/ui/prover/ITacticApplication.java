package org.eventb.ui.prover;

import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;

public interface ITacticApplication {
  ITactic getTactic(String @Nullable [] inputs, @Nullable String globalInput);

  String getTacticID();
}
