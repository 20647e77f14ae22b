package org.eventb.core.seqprover.autoTacticPreference;

import org.eventb.core.seqprover.ITacticDescriptor;

public interface IAutoTacticPreference {
  ITacticDescriptor getDefaultDescriptor();

  boolean isEnabled();

  void setEnabled(boolean enabled);
}
