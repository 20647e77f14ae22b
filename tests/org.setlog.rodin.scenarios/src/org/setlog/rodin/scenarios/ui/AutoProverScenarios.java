package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.asyncExec;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.open;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.refutedRows;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.screenshot;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTreeItem;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IPSStatus;
import org.eventb.core.preferences.autotactics.TacticPreferenceConstants;
import org.eventb.core.seqprover.IConfidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.Profile;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.scenarios.Example;

/** Configuring the auto-prover, and Prove with setlog. */
@ExtendWith(Workbench.class)
class AutoProverScenarios {
  private static SWTBotShell preferences(String page) {
    asyncExec(
        () -> {
          PreferencesUtil.createPreferenceDialogOn(Workbench.window().getShell(), page, null, null)
              .open();
        });
    return BOT.shell("Preferences");
  }

  private static Optional<Shell> shellOver(SWTBotShell dialog) {
    return syncExec(
        () -> Arrays.stream(dialog.widget.getShells()).filter(Shell::isVisible).findFirst());
  }

  private static void typeLimit(SWTBot page, String millis) {
    Text field = page.textWithLabel("Time limit in a&utomatic proofs (ms):").setText(millis).widget;
    syncExec(() -> field.notifyListeners(SWT.KeyUp, new Event()));
  }

  @Test
  void oneButtonHasTheAutoProverProveAndRefute() throws CoreException, IOException {
    // Once visited, Rodin's page writes its own choice back when the dialog closes.
    SWTBotShell dialog = preferences("org.eventb.ui.preferences.autoPostTactic");
    SWTBot page = dialog.bot();
    SWTBotTreeItem prover = page.tree().expandNode("Event-B", "Sequent Prover");
    prover.select("Setlog");
    assertThat(Profile.FIRST.isActive()).as("before the user asks").isFalse();
    typeLimit(page, "0");
    assertThat(page.button("Apply and Close").isEnabled()).isFalse();
    page.button("Restore Defaults").click();
    syncExec(() -> dialog.widget.setSize(760, 500));
    screenshot("preferences.png", syncExec(() -> Workbench.area(dialog.widget)));
    // A busy machine must not change a verdict.
    typeLimit(page, "20000");
    page.button("Use setlog in the auto-prover").click();
    assertThat(page.button("Use setlog in the auto-prover").isEnabled()).isFalse();
    prover.select("Auto/Post Tactic");
    assertThat(page.comboBox(0).getText()).as("at a second visit").isEqualTo(Profile.FIRST.title());
    page.button("Apply and Close").click();
    await("the dialog to close", () -> !dialog.isOpen());
    assertThat(Profile.FIRST.isActive()).isTrue();
    assertThat(SetlogPreferences.auto().limit()).hasSeconds(20);

    SWTBotShell rodins = preferences("org.eventb.ui.preferences.autoPostTactic");
    assertThat(rodins.bot().comboBox(0).getText()).isEqualTo(Profile.FIRST.title());
    rodins.bot().button("Cancel").click();

    Example example = Example.create("landing-gear-faulty", "auto-proved");
    for (IPSStatus status : example.doors().getPSRoot().getStatuses()) {
      assertThat(status.getConfidence() == IConfidence.DISCHARGED_MAX)
          .as(status.getElementName())
          .isNotEqualTo(status.equals(example.safety()));
    }
    open(example.safety());
    await("a refuted node", () -> refutedRows().size() == 1);
    Explorer explorer = new Explorer("auto-proved");
    explorer.awaitFalse("Doors", Example.SAFETY);
    explorer.root().collapse();
  }

  @Test
  void profileFromTheEditorRunsAsPostTactic() throws CoreException {
    SWTBotShell dialog = preferences("org.eventb.ui.preferences.autoPostTactic");
    dialog.bot().tabItem("Profiles").activate();
    dialog.bot().button("New...").click();
    await("the wizard", () -> shellOver(dialog).isPresent());
    SWTBotShell wizard = new SWTBotShell(shellOver(dialog).orElseThrow());
    wizard.bot().radio("Parameterized tactic").click();
    wizard.bot().button("Next >").click();
    wizard.bot().list().select("setlog");
    wizard.bot().button("Next >").click();
    assertThat(wizard.bot().table().cell(0, 0)).isEqualTo("timeLimitMillis");
    wizard.bot().text().setText("mine");
    wizard.bot().button("Finish").click();
    await("the wizard to close", () -> !wizard.isOpen());
    dialog.bot().tabItem("Auto/Post Tactic").activate();
    dialog.bot().comboBox(1).setSelection("mine");
    dialog.bot().button("Apply and Close").click();
    await("the dialog to close", () -> !dialog.isOpen());

    try {
      Example.autoProveWithSetlog(false);
      Workbench.postTactic(true);
      open(Models.theorem("post", List.of("x"), List.of("x ∈ 1‥3", "x < 4")));
      await("a closed goal", () -> ProvingPerspective.rows().equals(List.of("setlog: axm1")));
    } finally {
      InstanceScope.INSTANCE
          .getNode(EventBPlugin.PLUGIN_ID)
          .remove(TacticPreferenceConstants.P_POSTTACTIC_CHOICE);
    }
  }

  @Test
  void contradictoryAxiomsShowInRodinProblems() throws CoreException {
    Models.theorem("empty", List.of("x"), List.of("x > 3", "x < 2", "x = 7"));
    new Explorer("empty").root().select();
    SWTBotView problems = BOT.viewById("org.eventb.ui.views.RodinProblemView");
    problems.show();
    Tree tree = problems.bot().tree().widget;
    try {
      await(
          "the warning",
          () ->
              syncExec(
                  () ->
                      Workbench.expanded(tree.getItems()).stream()
                          .anyMatch(row -> row.getText().contains("axm1, axm2"))));
      screenshot("contradiction.png");
    } finally {
      ProvingPerspective.showProofControl();
    }
  }

  @Test
  void proveWithSetlogTakesAnObligationAComponentOrAProject() throws CoreException, IOException {
    InstanceScope.INSTANCE
        .getNode(SetlogPreferences.NODE)
        .putInt(SetlogPreferences.AUTO_MILLIS, 20_000);
    Workbench.checkInBackground(false);
    Example example = Example.create("landing-gear-faulty", "gear");
    Explorer explorer = new Explorer("gear");
    explorer.awaitFalse("Doors");

    Explorer.startProving(explorer.obligation("Doors", "Make_GearExtended/inv2/INV"));
    ResultsPane.awaitSummary("Prove with setlog: 1 proved");
    ResultsPane.awaitRow("gear", "Untried | " + Example.SAFETY);
    assertThat(example.doors().getPSRoot().getStatuses())
        .filteredOn(AutoProverScenarios::discharged)
        .extracting(IPSStatus::getElementName)
        .containsExactly("Make_GearExtended/inv2/INV");

    Explorer.startProving(explorer.component("Gears"));
    ResultsPane.awaitSummary("Prove with setlog: 5 proved");

    Explorer.startProving(explorer.root());
    ResultsPane.awaitSummary("Prove with setlog: 24 proved, 1 false");
    explorer.awaitFalse("Doors", Example.SAFETY);
    assertThat(ResultsPane.rows("gear"))
        .singleElement()
        .asString()
        .startsWith(
            "False | " + Example.SAFETY + " | Start_GearExtend can break the invariant inv2");
    ResultsPane.doubleClick("gear", Example.SAFETY);
    CounterexamplePane.awaitText(Example.SAFETY + " is false");
    assertThat(ProvingPerspective.proof().getCurrentPO().getPSStatus()).isEqualTo(example.safety());
    explorer.root().collapse();
  }

  private static boolean discharged(IPSStatus status) {
    try {
      return status.getConfidence() == IConfidence.DISCHARGED_MAX;
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }
}
