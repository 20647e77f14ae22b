package org.eventb.core.seqprover;

public interface IProofTree {
  IProofDependencies getProofDependencies();

  IProofTreeNode getRoot();
}
