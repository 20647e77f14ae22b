package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface IProofTreeNode extends IProofSkeleton {
  boolean applyRule(IProofRule rule);

  @Nullable IProofTreeNode getParent();

  @Override
  @Nullable IProofRule getRule();

  IProverSequent getSequent();

  boolean isOpen();

  int getConfidence();

  IProofTreeNode[] getOpenDescendants();

  boolean isClosed();
}
