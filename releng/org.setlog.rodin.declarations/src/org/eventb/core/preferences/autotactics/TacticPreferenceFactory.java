package org.eventb.core.preferences.autotactics;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;

public class TacticPreferenceFactory {
  private TacticPreferenceFactory() {}

  public static native ITacticProfileCache makeTacticProfileCache(IEclipsePreferences node);
}
