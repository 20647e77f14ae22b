package org.eventb.ui.prover;

import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;

public class DefaultTacticProvider {
  public static class DefaultPredicateApplication implements ITacticApplication {
    @Override
    public native ITactic getTactic(String @Nullable [] inputs, @Nullable String globalInput);

    @Override
    public native String getTacticID();
  }
}
