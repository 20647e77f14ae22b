package org.eventb.core.seqprover;

public class SequentProver {
  private SequentProver() {}

  public static native IAutoTacticRegistry getAutoTacticRegistry();
}
