package org.eventb.core.seqprover.proofBuilder;

public class ReplayHints {
  private ReplayHints() {}
}
