package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.asyncExec;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.apply;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.close;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.dropdown;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.open;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.pick;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.press;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.proof;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.refutedRows;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rows;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.rowsStartingWith;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.save;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.selectRoot;
import static org.setlog.rodin.scenarios.ui.ProvingPerspective.tree;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.screenshot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IHelpResource;
import org.eclipse.help.IToc;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.scenarios.Example;

/** Picking the tactic. */
@ExtendWith(Workbench.class)
class PickScenarios {
  private static void awaitClosed() {
    await("a closed proof", () -> proof().getCurrentPO().getProofTree().isClosed());
  }

  @Test
  void buttonClosesAGoalAndTheProofOutlivesAnEdit() throws CoreException, IOException {
    Example example = Example.create("landing-gear", "landing-gear");
    IPSStatus obligation = example.safety();
    open(obligation);
    press();
    await("a step that names what it needed", () -> rows().equals(List.of("setlog: grd2")));
    await("a disabled button", () -> !dropdown().isEnabled());
    save();
    assertThat(obligation.getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
    new Explorer("landing-gear").obligation("Doors", Example.SAFETY).select();
    screenshot("goal-closed.png");
    close();

    long stamp = obligation.getPOSequent().getPOStamp();
    example.addGuard("po ≠ front");
    assertThat(obligation.getPOSequent().getPOStamp()).isNotEqualTo(stamp);
    assertThat(obligation.isBroken()).isFalse();
    assertThat(obligation.getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
    open(obligation);
    assertThat(rows()).containsExactly("setlog: grd2");
    assertThat(BOT.activeEditor().isDirty()).isFalse();
    new Explorer("landing-gear").root().collapse();
  }

  @Test
  void selectedHypothesesAloneNeverRefute() throws CoreException {
    open(Models.theorem("selected", List.of("x"), List.of("x ∈ 1‥3", "x < 3")));
    pick("setlog on the selected hypotheses only");
    await("an answer", () -> Workbench.statusLine().contains("never refutes"));
    assertThat(rowsStartingWith("setlog")).isZero();

    pick("setlog with ten times the time");
    await("a counterexample", () -> refutedRows().equals(List.of("setlog counterexample: x = 3")));
    press();
    await("an answer", () -> Workbench.statusLine().contains("x = 3"));
    assertThat(rowsStartingWith("setlog")).as("after a second press").isEqualTo(1);
  }

  @Test
  void menuOfAnInnerNodeWorksOnEveryGoalBelow() throws CoreException {
    open(Models.theorem("inner", List.of("x"), List.of("x ∈ 1‥3", "x < 4 ∧ x > 0")));
    apply(Tactics.conjI());
    selectRoot();
    tree().contextMenu("Setlog").menu("setlog").click();
    awaitClosed();
    await("two steps", () -> rowsStartingWith("setlog: axm1") == 2);
  }

  @Test
  void keyAppliesTheTactic() throws CoreException {
    open(Models.theorem("key", List.of("x"), List.of("x ∈ 1‥3", "x < 4")));
    selectRoot();
    // Without a window manager, real key presses may reach no window.
    Event key = new Event();
    key.stateMask = SWT.MOD2 | SWT.MOD3;
    key.keyCode = 'l';
    key.character = 'L';
    Tree tree = tree().widget;
    asyncExec(() -> tree.notifyListeners(SWT.KeyDown, key));
    awaitClosed();
  }

  @Test
  void helpHasTheManualAndEveryTopicThatIsReferredTo() throws IOException {
    IToc book =
        Arrays.stream(HelpSystem.getTocs())
            .filter(toc -> toc.getLabel().equals("Setlog in Rodin"))
            .findFirst()
            .orElseThrow();
    assertThat(book.getTopics()).isNotEmpty();
    for (IHelpResource[] topics :
        List.of(
            book.getTopics(),
            HelpSystem.getContext("org.setlog.rodin.ui.view").getRelatedTopics(),
            HelpSystem.getContext("org.setlog.rodin.ui.results").getRelatedTopics(),
            HelpSystem.getContext("org.setlog.rodin.ui.preferences").getRelatedTopics())) {
      for (IHelpResource topic : topics) {
        String[] place = topic.getHref().split("#");
        try (InputStream page = HelpSystem.getHelpContent(place[0])) {
          assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
              .contains("id=\"" + place[1] + "\"");
        }
      }
    }
  }
}
