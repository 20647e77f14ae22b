package org.setlog.rodin;

import java.time.Duration;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

/** The workspace's preferences. Users' files hold these keys; never change one. */
public final class SetlogPreferences extends AbstractPreferenceInitializer {
  public static final String NODE = "org.setlog.rodin";

  /** The time for each goal when the user applies the tactic. */
  public static final String TACTIC_MILLIS = "tacticMillis";

  /** The time for each goal in the ready profiles and in {@link ProveJob}. */
  public static final String AUTO_MILLIS = "autoMillis";

  /** Whether those two look for counterexamples. */
  public static final String COUNTEREXAMPLES = "counterexamples";

  /** Whether a build is followed by a search for contradictory axioms, invariants and guards. */
  public static final String CONTRADICTIONS = "contradictions";

  /** Whether a build is followed by a check of the obligations that it leaves open. */
  public static final String BACKGROUND = "background";

  public static final int LEAST_MILLIS = 10;
  public static final int MOST_MILLIS = 3_600_000;

  private static final int DEFAULT_TACTIC_MILLIS = 5000;
  private static final int DEFAULT_AUTO_MILLIS = 1000;

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(NODE);
    defaults.putInt(TACTIC_MILLIS, DEFAULT_TACTIC_MILLIS);
    defaults.putInt(AUTO_MILLIS, DEFAULT_AUTO_MILLIS);
    defaults.putBoolean(COUNTEREXAMPLES, true);
    defaults.putBoolean(CONTRADICTIONS, true);
    defaults.putBoolean(BACKGROUND, true);
  }

  public static Settings tactic() {
    return new Settings(time(TACTIC_MILLIS, DEFAULT_TACTIC_MILLIS), false, true);
  }

  public static Settings auto() {
    return new Settings(time(AUTO_MILLIS, DEFAULT_AUTO_MILLIS), false, isOn(COUNTEREXAMPLES));
  }

  public static boolean isOn(String key) {
    return Platform.getPreferencesService().getBoolean(NODE, key, true, null);
  }

  public static Duration withinRange(long millis) {
    return Duration.ofMillis(Math.max(LEAST_MILLIS, Math.min(millis, MOST_MILLIS)));
  }

  private static Duration time(String key, int fallback) {
    return withinRange(Platform.getPreferencesService().getInt(NODE, key, fallback, null));
  }
}
