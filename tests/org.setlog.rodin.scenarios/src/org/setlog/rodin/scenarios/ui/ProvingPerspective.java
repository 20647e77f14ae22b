package org.setlog.rodin.scenarios.ui;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.asyncExec;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTree;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eventb.core.IPSStatus;
import org.eventb.internal.ui.UIUtils;
import org.eventb.ui.EventBUIPlugin;
import org.setlog.rodin.scenarios.Scenarios;

/** The parts of Rodin's window that a user of setlog touches. */
final class ProvingPerspective {
  private static final long PATIENCE_MILLIS = 30_000;

  private final SWTWorkbenchBot bot = new SWTWorkbenchBot();

  ProvingPerspective() {
    SWTBotPreferences.TIMEOUT = PATIENCE_MILLIS;
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  void open(IPSStatus obligation) {
    syncExec(
        () -> {
          window().getShell().setBounds(window().getShell().getDisplay().getBounds());
          window().getShell().forceActive();
          try {
            PlatformUI.getWorkbench()
                .showPerspective(EventBUIPlugin.PROVING_PERSPECTIVE_ID, window());
          } catch (CoreException e) {
            throw new IllegalStateException(e);
          }
          UIUtils.linkToProverUI(obligation);
        });
    await("an open goal", () -> button().isEnabled());
  }

  void save() {
    SWTBotEditor editor = bot.editors().get(0);
    // Saving blocks on a dialog that asks which proofs to save.
    asyncExec(
        () -> {
          window().getActivePage().saveAllEditors(false);
        });
    bot.shell("Save Proofs").bot().button("OK").click();
    await("the proof to be saved", () -> !editor.isDirty());
  }

  void closeEditors() {
    syncExec(
        () -> {
          IWorkbenchPage page = window().getActivePage();
          page.closeAllEditors(false);
        });
  }

  SWTBotToolbarButton button() {
    SWTBot control = bot.viewById(EventBUIPlugin.PROOF_CONTROL_VIEW_ID).bot();
    return control.toolbarButtonWithTooltip("setlog: prove the goal or find a counterexample");
  }

  void selectLastRow() {
    SWTBotTreeItem row = tree().getAllItems()[0].expand();
    while (row.getItems().length > 0) {
      row = row.getNode(row.getItems().length - 1).expand();
    }
    row.select();
  }

  private SWTBotTree tree() {
    return bot.viewById(EventBUIPlugin.PROOF_TREE_VIEW_ID).bot().tree();
  }

  /** Expands the proof tree, and reads its labels from the top. */
  List<String> rows() {
    SWTBotTree tree = tree();
    List<String> rows = new ArrayList<>();
    syncExec(() -> collect(tree.widget.getItems(), rows));
    return rows;
  }

  private static void collect(TreeItem[] items, List<String> rows) {
    for (TreeItem item : items) {
      rows.add(item.getText());
      // The viewer makes the rows below an item when it hears that the item is expanded.
      Event expansion = new Event();
      expansion.item = item;
      item.getParent().notifyListeners(SWT.Expand, expansion);
      item.setExpanded(true);
      collect(item.getItems(), rows);
    }
  }

  void await(String what, BooleanSupplier condition) {
    bot.waitUntil(
        new DefaultCondition() {
          @Override
          public boolean test() {
            return condition.getAsBoolean();
          }

          @Override
          public String getFailureMessage() {
            screenshot("failure.png");
            return "waited in vain for " + what;
          }
        },
        PATIENCE_MILLIS,
        100);
  }

  void screenshot(String name) {
    // GTK paints on its own clock, and tells nobody when it is done.
    bot.sleep(1000);
    bot.captureScreenshot(Scenarios.path("screenshots").resolve(name).toString());
  }
}
