package org.setlog.rodin;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eventb.core.EventBPlugin;
import org.eventb.core.pm.ITacticProfileContribution;
import org.eventb.core.preferences.autotactics.ITacticProfileCache;
import org.eventb.core.preferences.autotactics.TacticPreferenceConstants;
import org.eventb.core.preferences.autotactics.TacticPreferenceFactory;
import org.eventb.core.seqprover.ITacticDescriptor;
import org.eventb.core.seqprover.SequentProver;
import org.osgi.service.prefs.BackingStoreException;

/** The ready profiles for Rodin's auto-prover. Their titles are also in {@code plugin.xml}. */
public enum Profile {
  AFTER_DEFAULT("Default, then setlog"),
  FIRST("setlog first");

  private static final String RODIN_NODE = "org.eventb.core";

  private final String title;

  Profile(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether the workspace's auto-prover is on and uses it. A project may override that. */
  public boolean isActive() {
    String choice =
        InstanceScope.INSTANCE
            .getNode(RODIN_NODE)
            .get(TacticPreferenceConstants.P_AUTOTACTIC_CHOICE, "");
    return title.equals(choice)
        && EventBPlugin.getAutoPostTacticManager().getAutoTacticPreference().isEnabled();
  }

  /**
   * Turns the workspace's auto-prover on, with this profile. Call it only at the user's request.
   */
  public void activate() throws CoreException {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(RODIN_NODE);
    // The auto-prover sees only stored profiles. Loading adds ours to the user's own.
    ITacticProfileCache profiles = TacticPreferenceFactory.makeTacticProfileCache(preferences);
    profiles.load();
    profiles.store();
    preferences.put(TacticPreferenceConstants.P_AUTOTACTIC_CHOICE, title);
    String enable = TacticPreferenceConstants.P_AUTOTACTIC_ENABLE;
    if (!Platform.getPreferencesService().getBoolean(RODIN_NODE, enable, true, null)) {
      preferences.putBoolean(enable, true);
    }
    EventBPlugin.getAutoPostTacticManager().getAutoTacticPreference().setEnabled(true);
    try {
      preferences.flush();
    } catch (BackingStoreException e) {
      throw new CoreException(Status.error("The choice of the profile could not be saved.", e));
    }
  }

  private ITacticDescriptor descriptor() {
    ITacticDescriptor setlog =
        SequentProver.getAutoTacticRegistry().getTacticDescriptor("org.setlog.rodin.auto");
    ITacticDescriptor rodin =
        EventBPlugin.getAutoPostTacticManager().getAutoTacticPreference().getDefaultDescriptor();
    return switch (this) {
      case AFTER_DEFAULT -> combine("sequence", rodin, setlog);
      // setlog gets a second turn only if Rodin's tactics have changed the goal.
      case FIRST ->
          combine("composeUntilSuccess", setlog, combine("composeUntilFailure", rodin, setlog));
    };
  }

  private ITacticDescriptor combine(String combinator, ITacticDescriptor... tactics) {
    return SequentProver.getAutoTacticRegistry()
        .getCombinatorDescriptor("org.eventb.core.seqprover." + combinator)
        .combine(List.of(tactics), "org.setlog.rodin." + name() + "." + combinator);
  }

  /** Gives Rodin {@link #AFTER_DEFAULT}. */
  public static final class AfterDefault implements ITacticProfileContribution {
    @Override
    public ITacticDescriptor create() {
      return AFTER_DEFAULT.descriptor();
    }
  }

  /** Gives Rodin {@link #FIRST}. */
  public static final class First implements ITacticProfileContribution {
    @Override
    public ITacticDescriptor create() {
      return FIRST.descriptor();
    }
  }
}
