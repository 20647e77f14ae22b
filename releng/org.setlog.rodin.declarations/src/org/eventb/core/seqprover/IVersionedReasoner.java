package org.eventb.core.seqprover;

public interface IVersionedReasoner extends IReasoner {
  int getVersion();
}
