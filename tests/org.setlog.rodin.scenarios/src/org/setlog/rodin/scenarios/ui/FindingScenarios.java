package org.setlog.rodin.scenarios.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.screenshot;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eventb.core.IGuard;
import org.eventb.core.IMachineRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.review.Results;
import org.setlog.rodin.scenarios.Elements;
import org.setlog.rodin.scenarios.Example;
import org.setlog.rodin.scenarios.Markers;

/** Where findings show, and what they lead to. */
@ExtendWith(Workbench.class)
class FindingScenarios {
  private static final String MODELLING = "org.eventb.ui.perspective.eventb";
  private static final String PROBLEMS = "org.eventb.ui.views.RodinProblemView";

  private static void edit(IMachineRoot machine) {
    syncExec(
        () -> {
          try {
            IDE.openEditor(Workbench.page(), machine.getResource());
          } catch (PartInitException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  private static List<String> underlined() {
    return syncExec(
        () -> {
          ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
          IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
          IAnnotationModel notes =
              editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
          Set<String> parts = new TreeSet<>();
          notes
              .getAnnotationIterator()
              .forEachRemaining(
                  note -> {
                    Position place = notes.getPosition(note);
                    if (String.valueOf(note.getText()).startsWith("setlog")) {
                      parts.add(text.get().substring(place.offset, place.offset + place.length));
                    }
                  });
          return List.copyOf(parts);
        });
  }

  /** Waits until the active editor has scrolled to the text, and has its caret there. */
  private static void awaitEditorAt(String component, String text) {
    await(
        text + " in " + component,
        () ->
            syncExec(
                () -> {
                  IEditorPart editor = Workbench.page().getActiveEditor();
                  StyledText shown = (StyledText) editor.getAdapter(Control.class);
                  int line = shown.getLineAtOffset(shown.getSelection().x);
                  return editor.getTitle().equals(component)
                      && shown.getLine(line).contains(text)
                      && shown.getTopIndex() <= line
                      && line <= shown.getLineIndex(shown.getClientArea().height);
                }));
  }

  @Test
  void falseObligationShowsInTheEditorTheProblemsAndTheExplorer() throws Exception {
    Workbench.showPerspective(MODELLING);
    Workbench.checkInBackground(false);
    Example example = Example.create("landing-gear-faulty", "marked");
    Explorer explorer = new Explorer("marked");
    explorer.obligation("Doors", Example.SAFETY);
    BOT.sleep(1000);
    byte[] project = Explorer.icon(explorer.root()).data;
    byte[] machine = Explorer.icon(explorer.component("Doors")).data;
    edit(example.doors());

    Workbench.checkInBackground(true);
    explorer.awaitFalse("Doors", Example.SAFETY);
    await(
        "a mark on the project",
        () -> !Arrays.equals(project, Explorer.icon(explorer.root()).data));
    await(
        "a mark on the machine",
        () -> !Arrays.equals(machine, Explorer.icon(explorer.component("Doors")).data));
    IMarker marker = Markers.in(example.project()).get(0);
    await(
        "the editor to underline the event",
        () -> underlined().equals(List.of("Start_GearExtend")));
    assertThat(example.statuses())
        .as("no proof is written")
        .allMatch(FindingScenarios::isUnattempted);

    Workbench.showView(PROBLEMS);
    Tree problems = BOT.viewById(PROBLEMS).bot().tree().widget;
    Function<TreeItem, Boolean> ours =
        row -> marker.equals(Adapters.adapt(row.getData(), IMarker.class));
    await(
        "the problem",
        () ->
            syncExec(() -> Workbench.expanded(problems.getItems()).stream().anyMatch(ours::apply)));
    Workbench.doubleClick(problems, ours);
    CounterexamplePane.awaitText("Start_GearExtend can break the invariant inv2");
    awaitEditorAt("Doors", "Start_GearExtend");
    CounterexamplePane.tab("Event");
    assertThat(CounterexamplePane.rows())
        .containsSubsequence(
            "Guards",
            " grd1 | po ∈ PositionsDG ∧ gear_ret_p(po) = TRUE",
            "Actions",
            " act1 | gear_ret_p(po) ≔ FALSE");
    screenshot("marker.png");

    CounterexamplePane.doubleClick("act1");
    awaitEditorAt("GearsIntermediate", "gear_ret_p(po) ≔ FALSE");
    syncExec(
        () ->
            Workbench.visible(Link.class, Workbench.window().getShell())
                .get(0)
                .notifyListeners(SWT.Selection, new Event()));
    awaitEditorAt("Doors", "inv2");
    screenshot("source.png");

    example.addGuard(Example.MISSING_GUARD);
    await("the marker to go", () -> Markers.in(example.project()).isEmpty());
    await(
        "the project's mark to go",
        () -> Arrays.equals(project, Explorer.icon(explorer.root()).data));
    explorer.root().collapse();
  }

  private static boolean isUnattempted(IPSStatus status) {
    try {
      return status.getConfidence() == IConfidence.UNATTEMPTED;
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void resultsListEveryKindAndRetryTheUnknown() throws Exception {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(SetlogPreferences.NODE);
    preferences.putInt(SetlogPreferences.AUTO_MILLIS, 300);
    IPSStatus hard = Models.pigeonholes("listed-hard");
    try {
      Example example = Example.create("landing-gear-faulty", "listed");
      Elements.predicate(
          example.doors().getEvents()[1], IGuard.ELEMENT_TYPE, "never", "gear_ext_p(po) = TRUE");
      example.doors().getRodinFile().save(null, true);
      example.build();
      Workbench.showPerspective(MODELLING);
      forgetPlaceOf(ResultsPane.ID);
      ResultsPane.open();
      Tree results = ResultsPane.view().bot().tree().widget;
      await("room for the results", () -> syncExec(() -> results.getSize().x) > 600);
      ResultsPane.awaitRow("listed", "False | " + Example.SAFETY);
      ResultsPane.awaitRow(
          "listed", "Other findings | dead event | the event Make_GearExtended can never fire");
      ResultsPane.awaitRow("listed-hard", "Unknown | thm/THM | time limit reached");
      ResultsPane.awaitSummary("1 unknown");
      screenshot(
          "results.png",
          syncExec(
              () ->
                  BOT.getDisplay()
                      .map(results.getParent(), null, results.getParent().getClientArea())));
      ResultsPane.awaitRow("listed", "Provable | ");

      ResultsPane.view().toolbarButton("Retry the Unknown with Ten Times the Time").click();
      ResultsPane.awaitSummary("Last run of Prove with setlog: 0 proved, 0 false, 1 open.");
      assertThat(Results.of(hard).orElseThrow().tried()).hasSeconds(3);

      ResultsPane.doubleClick("listed", "dead event");
      awaitEditorAt("Doors", "Make_GearExtended");
    } finally {
      preferences.remove(SetlogPreferences.AUTO_MILLIS);
      hard.getResource().getProject().delete(true, null);
    }
  }

  /** As in a workspace from before Setlog was installed. */
  private static void forgetPlaceOf(String view) {
    syncExec(
        () -> {
          EModelService models = Workbench.window().getService(EModelService.class);
          MPerspective perspective =
              models.getActivePerspective(Workbench.window().getService(MWindow.class));
          MUIElement place = models.find(view, perspective);
          place.getParent().getChildren().remove(place);
          perspective.getPersistedState().keySet().removeIf(key -> key.startsWith(view));
        });
  }

  @Test
  void viewGetsRoomInAPerspectiveThatHasNoPlaceForIt() throws Exception {
    ProvingPerspective.open(Models.theorem("older", List.of("x"), List.of("x ∈ 1‥3", "x < 3")));
    forgetPlaceOf(CounterexamplePane.ID);
    ProvingPerspective.press();
    CounterexamplePane.awaitText("thm/THM is false");
    await(
        "room for the view",
        () -> CounterexamplePane.size().y > 350 && CounterexamplePane.size().x > 330);
    Tree tree = ProvingPerspective.tree().widget;
    assertThat(syncExec(() -> tree.getSize().y / tree.getItemHeight()))
        .as("rows of the proof tree")
        .isGreaterThan(12);
    screenshot("older-workspace.png");
  }

  @Test
  void candidateOfTheStatusLineIsInTheViewWhateverWasSelected() throws Exception {
    Workbench.checkInBackground(false);
    String unbounded = "∀a, b, c·a > x ∧ b > 0 ∧ c > 0 ⇒ a∗a∗a + b∗b∗b ≠ c∗c∗c";
    ProvingPerspective.open(
        Models.theorem("elsewhere", List.of("x"), List.of("x ∈ 1‥3", unbounded, "x < 3")));
    CounterexamplePane.open();
    new Explorer("elsewhere").obligation("Facts", "thm/THM").select();
    CounterexamplePane.awaitText("There is no counterexample here.");
    BOT.sleep(800);
    ProvingPerspective.press();
    await("an answer", () -> Workbench.statusLine().contains("some values make the goal false"));
    CounterexamplePane.awaitText("Only a candidate");
    new Explorer("elsewhere").root().collapse();
  }
}
