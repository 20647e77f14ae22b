package org.eventb.core.seqprover.proofBuilder;

import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofSkeleton;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;

public class ProofBuilder {
  private ProofBuilder() {}

  public static native boolean rebuild(
      IProofTreeNode node,
      IProofSkeleton skeleton,
      @Nullable ReplayHints hints,
      boolean replayUncertain,
      @Nullable IProofMonitor monitor);
}
