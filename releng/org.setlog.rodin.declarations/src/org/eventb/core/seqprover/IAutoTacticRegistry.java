package org.eventb.core.seqprover;

public interface IAutoTacticRegistry {
  ICombinatorDescriptor getCombinatorDescriptor(String id);

  ITacticDescriptor getTacticDescriptor(String id) throws IllegalArgumentException;
}
