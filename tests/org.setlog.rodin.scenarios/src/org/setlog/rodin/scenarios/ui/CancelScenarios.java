package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.asyncExec;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.dropdown;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.open;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rows;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.SetlogPreferences;

/** Cancel in mid-proof, under a time limit that no scenario would live to see. */
@ExtendWith(Workbench.class)
class CancelScenarios {
  private static final List<String> LIMITS =
      List.of(SetlogPreferences.TACTIC_MILLIS, SetlogPreferences.AUTO_MILLIS);

  @BeforeEach
  void allowTenMinutes() {
    // Those checks would search the pigeons too.
    Workbench.checkInBackground(false);
    InstanceScope.INSTANCE
        .getNode(SetlogPreferences.NODE)
        .putBoolean(SetlogPreferences.CONTRADICTIONS, false);
    LIMITS.forEach(
        key -> InstanceScope.INSTANCE.getNode(SetlogPreferences.NODE).putInt(key, 600_000));
  }

  @AfterEach
  void restoreTheLimits() {
    LIMITS.forEach(InstanceScope.INSTANCE.getNode(SetlogPreferences.NODE)::remove);
    InstanceScope.INSTANCE.getNode(SetlogPreferences.NODE).remove(SetlogPreferences.CONTRADICTIONS);
  }

  private static boolean solving() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().equals("org.setlog.solver.Solver"));
  }

  @Test
  void cancelStopsTheTacticAndLeavesTheGoalOpen() throws CoreException {
    open(Models.pigeonholes("pigeons"));
    ToolItem button = dropdown().widget;
    // A click of SWTBot's would wait for the tactic.
    asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
    SWTBotShell progress = BOT.shell("Progress Information");
    await("the search to start", CancelScenarios::solving);
    progress.bot().button("Cancel").click();
    await("the search to stop", () -> !solving() && !progress.isOpen());
    assertThat(rows()).containsExactly("p0>39");
    assertThat(dropdown().isEnabled()).isTrue();
  }

  @Test
  void cancelStopsTheBackgroundCheckAndTheResultsSaySo() throws CoreException {
    IPSStatus obligation = Models.pigeonholes("pigeons-in-the-background");
    try {
      ResultsPane.open();
      Workbench.checkInBackground(true);
      await("the search to start", CancelScenarios::solving);
      Workbench.cancelButton().click();
      ResultsPane.awaitSummary("The check was cancelled.");
      await("the search to stop", () -> !solving());
    } finally {
      obligation.getResource().getProject().delete(true, null);
    }
  }

  @Test
  void cancelStopsProveWithSetlogAndCountsWhatIsUntried() throws CoreException {
    IPSStatus obligation = Models.pigeonholes("more-pigeons", 30);
    Explorer.startProving(new Explorer("more-pigeons").root());
    await("the search to start", CancelScenarios::solving);
    Workbench.cancelButton().click();
    ResultsPane.awaitSummary("Cancelled after ");
    assertThat(ResultsPane.summary()).containsPattern(" 0 open, \\d+ untried.$");
    ResultsPane.awaitRow("more-pigeons", "Untried | thm/THM");
    await("the search to stop", () -> !solving());
    assertThat(obligation.getConfidence()).isLessThanOrEqualTo(IConfidence.PENDING);
  }
}
