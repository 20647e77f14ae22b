package org.eventb.core.seqprover;

import java.util.List;

public interface ICombinatorDescriptor {
  ICombinedTacticDescriptor combine(List<ITacticDescriptor> tactics, String id)
      throws IllegalArgumentException;
}
