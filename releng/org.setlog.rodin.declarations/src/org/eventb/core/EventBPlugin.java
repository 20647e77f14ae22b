package org.eventb.core;

import org.eventb.core.pm.IProofManager;
import org.eventb.core.pm.IUserSupportManager;
import org.eventb.core.preferences.autotactics.IAutoPostTacticManager;

public class EventBPlugin {
  private EventBPlugin() {}

  public static native IAutoPostTacticManager getAutoPostTacticManager();

  public static native IProofManager getProofManager();

  public static native IUserSupportManager getUserSupportManager();
}
