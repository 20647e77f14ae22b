package org.eventb.core.seqprover;

public interface IParameterValuation {
  boolean getBoolean(String label);

  long getLong(String label);
}
