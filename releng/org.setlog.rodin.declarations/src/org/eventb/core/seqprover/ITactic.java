package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface ITactic {
  @Nullable Object apply(IProofTreeNode node, @Nullable IProofMonitor monitor);
}
