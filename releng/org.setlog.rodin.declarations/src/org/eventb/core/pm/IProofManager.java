package org.eventb.core.pm;

import org.eventb.core.IEventBRoot;

public interface IProofManager {
  IProofComponent getProofComponent(IEventBRoot root);
}
