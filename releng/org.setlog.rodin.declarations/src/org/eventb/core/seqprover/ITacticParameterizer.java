package org.eventb.core.seqprover;

public interface ITacticParameterizer {
  ITactic getTactic(IParameterValuation parameters);
}
