package org.eventb.core.seqprover;

import org.jspecify.annotations.Nullable;

public interface IProofTreeNode {
  boolean applyRule(IProofRule rule);

  @Nullable IProofTreeNode getParent();

  @Nullable IProofRule getRule();

  IProverSequent getSequent();

  boolean isOpen();
}
