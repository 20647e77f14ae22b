package org.eventb.core.seqprover;

public class SerializeException extends Exception {
  private SerializeException() {}
}
