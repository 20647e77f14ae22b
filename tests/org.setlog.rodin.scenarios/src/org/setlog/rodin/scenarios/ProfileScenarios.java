package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eventb.core.EventBPlugin;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.preferences.autotactics.ITacticProfileCache;
import org.eventb.core.preferences.autotactics.TacticPreferenceConstants;
import org.eventb.core.preferences.autotactics.TacticPreferenceFactory;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IParameterSetting;
import org.eventb.core.seqprover.IParameterizerDescriptor;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.core.seqprover.SequentProver;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.Profile;
import org.setlog.rodin.Refutations;

class ProfileScenarios {
  private static ITactic tuned(boolean selectedOnly, boolean counterexamples) {
    IParameterizerDescriptor descriptor =
        SequentProver.getAutoTacticRegistry().getParameterizerDescriptor("org.setlog.rodin.tuned");
    IParameterSetting setting = descriptor.makeParameterSetting();
    setting.setLong("timeLimitMillis", 1500L);
    setting.setBoolean("selectedHypothesesOnly", selectedOnly);
    setting.setBoolean("findCounterexamples", counterexamples);
    return descriptor.instantiate(setting, "mine").getTacticInstance();
  }

  @AfterEach
  void turnTheAutoProverOff() {
    Example.autoProveWithSetlog(false);
  }

  @Test
  void parametersDecideWhatIsSeenAndSought() {
    IProofTreeNode root = Goals.goal("x ∈ 1‥3", "x < 3");
    assertThat(tuned(false, false).apply(root, null)).isNotNull();
    assertThat(tuned(true, true).apply(root, null)).isNotNull();
    assertThat(root.isOpen()).isTrue();
    assertThat(tuned(false, true).apply(root, null)).isNull();
    assertThat(Goals.counterexamples(root)).containsExactly("setlog counterexample: x = 3");
  }

  @Test
  void worksAsAPostTactic() throws CoreException {
    Counter counter = Counter.create("post", "x < top");
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(EventBPlugin.PLUGIN_ID);
    IUserSupport editor = counter.openRaise();
    try {
      assertThat(ProjectScenarios.root(editor).isClosed()).isFalse();
      preferences.put(TacticPreferenceConstants.P_POSTTACTIC_CHOICE, "setlog");
      editor.applyTactic(Tactics.doCase("x = 0"), true, null);
      assertThat(ProjectScenarios.root(editor).isClosed()).isTrue();
    } finally {
      preferences.remove(TacticPreferenceConstants.P_POSTTACTIC_CHOICE);
      editor.dispose();
    }
  }

  @Test
  void eachReadyProfileProvesAndRefutesOnceItIsChosen() throws CoreException {
    for (Profile profile : Profile.values()) {
      Counter counter = Counter.create("profile-" + profile, "x = 0");
      assertThat(profile.isActive()).isFalse();
      profile.activate();
      assertThat(profile.isActive()).isTrue();
      counter.setGuard("¬(x > top)");
      assertThat(Refutations.isFalse(counter.raise()))
          .as("%s: %s", profile, counter.steps())
          .isTrue();
      counter.setGuard("¬(x ≥ top)");
      assertThat(counter.raise().getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
      assertThat(counter.steps().get(0).startsWith("setlog")).isEqualTo(profile == Profile.FIRST);
    }
  }

  @Test
  void activationKeepsTheUsersOwnProfiles() throws CoreException {
    Example.autoProveWithSetlog(false);
    Profile.FIRST.activate();
    ITacticProfileCache profiles =
        TacticPreferenceFactory.makeTacticProfileCache(
            InstanceScope.INSTANCE.getNode(EventBPlugin.PLUGIN_ID));
    profiles.load();
    assertThat(profiles.getEntryNames())
        .contains(
            "setlog",
            "setlog first",
            "Default, then setlog",
            TacticPreferenceConstants.DEFAULT_AUTO_TACTIC);
  }
}
