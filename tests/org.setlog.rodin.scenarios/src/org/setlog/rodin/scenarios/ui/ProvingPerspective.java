package org.setlog.rodin.scenarios.ui;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.asyncExec;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotMenu;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarDropDownButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTree;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.ITactic;
import org.eventb.internal.ui.UIUtils;
import org.eventb.internal.ui.prover.ProverUI;
import org.eventb.ui.EventBUIPlugin;

/** The proof editor, the proof tree and Proof Control. */
final class ProvingPerspective {
  private ProvingPerspective() {}

  static void open(IPSStatus obligation) {
    syncExec(() -> UIUtils.linkToProverUI(obligation));
    await(
        "the proof",
        () ->
            proof().getCurrentPO() != null
                && obligation.equals(proof().getCurrentPO().getPSStatus())
                && !rows().isEmpty());
  }

  static IUserSupport proof() {
    return syncExec(() -> ((ProverUI) Workbench.page().getActiveEditor()).getUserSupport());
  }

  /** For the steps that are Rodin's own. */
  static void apply(ITactic tactic) {
    Workbench.awaitTactic();
    IUserSupport proof = proof();
    syncExec(() -> proof.applyTactic(tactic, false, null));
  }

  static void save() {
    Workbench.awaitTactic();
    SWTBotEditor editor = BOT.activeEditor();
    // Saving blocks on a dialog that asks which proofs to save.
    asyncExec(
        () -> {
          Workbench.page().saveAllEditors(false);
        });
    BOT.shell("Save Proofs").bot().button("OK").click();
    await("the proof to be saved", () -> !editor.isDirty());
  }

  static void close() {
    Workbench.awaitTactic();
    syncExec(() -> Workbench.page().closeAllEditors(false));
  }

  /** Its tooltip names the entry that was picked last. */
  static SWTBotToolbarDropDownButton dropdown() {
    Control view = (Control) BOT.viewById(EventBUIPlugin.PROOF_CONTROL_VIEW_ID).getWidget();
    ToolItem item =
        syncExec(
            () ->
                Workbench.visible(ToolBar.class, view).stream()
                    .flatMap(bar -> List.of(bar.getItems()).stream())
                    .filter(each -> String.valueOf(each.getToolTipText()).startsWith("setlog"))
                    .findFirst()
                    .orElseThrow());
    return new SWTBotToolbarDropDownButton(item);
  }

  static void press() {
    Workbench.awaitTactic();
    await("an open goal", () -> dropdown().isEnabled());
    dropdown().click();
  }

  static void pick(String entry) {
    Workbench.awaitTactic();
    await("an open goal", () -> dropdown().isEnabled());
    SWTBotMenu item = dropdown().menuItem(entry);
    syncExec(() -> item.widget.getParent().setVisible(false));
    item.click();
  }

  static SWTBotTree tree() {
    return treeView().bot().tree();
  }

  static SWTBotView treeView() {
    return BOT.viewById(EventBUIPlugin.PROOF_TREE_VIEW_ID);
  }

  static void selectRoot() {
    treeView().setFocus();
    tree().getAllItems()[0].select();
  }

  /** Expands the proof tree, and reads its labels from the top. */
  static List<String> rows() {
    SWTBotTree tree = tree();
    return syncExec(
        () -> Workbench.expanded(tree.widget.getItems()).stream().map(TreeItem::getText).toList());
  }

  static long rowsStartingWith(String label) {
    return rows().stream().filter(row -> row.startsWith(label)).count();
  }

  /** The labels of the rows that have the icon of a refuted node. */
  static List<String> refutedRows() {
    SWTBotTree tree = tree();
    return syncExec(
        () ->
            Workbench.expanded(tree.widget.getItems()).stream()
                .filter(ProvingPerspective::hasRefutedIcon)
                .map(TreeItem::getText)
                .toList());
  }

  private static boolean hasRefutedIcon(TreeItem item) {
    return item.getImage() != null
        && item.getImage()
            .equals(JFaceResources.getImageRegistry().get("org.setlog.rodin.ui.Icon.REFUTED"));
  }

  static void showProofControl() {
    BOT.viewById(EventBUIPlugin.PROOF_CONTROL_VIEW_ID).show();
  }
}
