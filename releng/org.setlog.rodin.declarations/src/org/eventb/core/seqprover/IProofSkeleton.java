package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface IProofSkeleton {
  IProofSkeleton[] getChildNodes();

  String getComment();

  @Nullable IProofRule getRule();
}
