package org.eventb.core.preferences.autotactics;

public class TacticPreferenceConstants {
  public static final String P_AUTOTACTIC_CHOICE = "Auto-Tactics Profil";
  public static final String P_AUTOTACTIC_ENABLE = "Auto-Tactic enable";

  private TacticPreferenceConstants() {}
}
