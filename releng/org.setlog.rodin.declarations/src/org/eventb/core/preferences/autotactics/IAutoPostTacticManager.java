package org.eventb.core.preferences.autotactics;

import org.eventb.core.seqprover.autoTacticPreference.IAutoTacticPreference;

public interface IAutoPostTacticManager {
  IAutoTacticPreference getAutoTacticPreference();
}
