package org.eventb.core.seqprover;

public interface IReasonerInputWriter {
  void putString(String key, String value) throws SerializeException;
}
