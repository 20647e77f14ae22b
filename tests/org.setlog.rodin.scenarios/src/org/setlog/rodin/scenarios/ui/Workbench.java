package org.setlog.rodin.scenarios.ui;

import static java.util.stream.Collectors.joining;
import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.eclipse.swtbot.swt.finder.utils.SWTUtils;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eventb.core.EventBPlugin;
import org.eventb.ui.EventBUIPlugin;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.scenarios.Example;
import org.setlog.rodin.scenarios.Scenarios;

/** Rodin's window. As an extension, it gives each scenario the same one to start from. */
final class Workbench implements BeforeEachCallback, AfterEachCallback {
  static final SWTWorkbenchBot BOT = new SWTWorkbenchBot();

  private static final long PATIENCE_MILLIS = Long.getLong("setlog.patience", 30_000);

  @Override
  public void beforeEach(ExtensionContext context) {
    SWTBotPreferences.TIMEOUT = PATIENCE_MILLIS;
    Example.autoProveWithSetlog(false);
    postTactic(false);
    checkInBackground(true);
    syncExec(
        () -> {
          window().getShell().setBounds(window().getShell().getDisplay().getBounds());
          window().getShell().forceActive();
          showPerspective(EventBUIPlugin.PROVING_PERSPECTIVE_ID);
          arrange();
        });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (context.getExecutionException().isPresent()) {
      screenshot("failure-" + context.getRequiredTestMethod().getName() + ".png");
    }
    syncExec(() -> closeDialogs(window().getShell()));
    awaitTactic();
    syncExec(
        () -> {
          page().closeAllEditors(false);
          page().hideView(page().findViewReference(CounterexamplePane.ID));
          page().hideView(page().findViewReference(ResultsPane.ID));
          page().hideView(page().findViewReference(IPageLayout.ID_PROGRESS_VIEW));
        });
  }

  /** A tactic's result shows before its button returns, and SWTBot could act in between. */
  static void awaitTactic() {
    await(
        "the tactic to return",
        () ->
            Arrays.stream(BOT.getDisplay().getThread().getStackTrace())
                .noneMatch(frame -> frame.getMethodName().equals("busyCursorWhile")));
  }

  private static void closeDialogs(Shell parent) {
    for (Shell dialog : parent.getShells()) {
      if (!dialog.isDisposed() && dialog.isVisible()) {
        closeDialogs(dialog);
        dialog.close();
      }
    }
  }

  /** Rodin runs it as soon as a proof is opened, which leaves no root to work on. */
  static void postTactic(boolean enabled) {
    EventBPlugin.getAutoPostTacticManager().getPostTacticPreference().setEnabled(enabled);
  }

  /** As if the user dragged the sashes, so that nothing is cut off in the screenshots. */
  private static void arrange() {
    page().hideView(page().findViewReference("org.eventb.ui.symboltable.view"));
    share(stackOf(EventBUIPlugin.PROOF_TREE_VIEW_ID).getParent(), 45);
    share(stackOf(Explorer.ID).getParent(), 34);
    share(stackOf(EventBUIPlugin.PROOF_CONTROL_VIEW_ID), 50);
    share(stackOf(EventBUIPlugin.PROOF_CONTROL_VIEW_ID).getParent(), 45);
  }

  private static MUIElement stackOf(String view) {
    return page()
        .findViewReference(view)
        .getPart(true)
        .getSite()
        .getService(MPart.class)
        .getCurSharedRef()
        .getParent();
  }

  private static void share(MUIElement area, int percent) {
    for (MUIElement each : area.getParent().getChildren()) {
      each.setContainerData(String.valueOf(100 * (each == area ? percent : 100 - percent)));
    }
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  static void await(String what, BooleanSupplier condition) {
    BOT.waitUntil(
        new DefaultCondition() {
          @Override
          public boolean test() {
            return condition.getAsBoolean();
          }

          @Override
          public String getFailureMessage() {
            return "waited in vain for " + what;
          }
        },
        PATIENCE_MILLIS,
        100);
  }

  /** The visible controls of a kind, at any depth. Call it on the UI thread. */
  static <T> List<T> visible(Class<T> kind, Control root) {
    List<T> found = new ArrayList<>();
    if (kind.isInstance(root) && root.isVisible()) {
      found.add(kind.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(visible(kind, child)));
    }
    return found;
  }

  static String labels(SWTBotShell dialog) {
    return syncExec(
        () ->
            visible(Label.class, dialog.widget).stream()
                .map(Label::getText)
                .collect(joining("\n")));
  }

  static String statusLine() {
    return syncExec(
        () ->
            visible(CLabel.class, window().getShell()).stream()
                .map(CLabel::getText)
                .collect(joining("\n")));
  }

  static void showView(String id) {
    syncExec(
        () -> {
          try {
            page().showView(id);
          } catch (CoreException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  static void showPerspective(String id) {
    syncExec(
        () -> {
          try {
            PlatformUI.getWorkbench().showPerspective(id, window());
          } catch (CoreException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** On the first row that fits. */
  static void doubleClick(Tree tree, Function<TreeItem, Boolean> fits) {
    TreeItem row =
        syncExec(
            () -> expanded(tree.getItems()).stream().filter(fits::apply).findFirst().orElseThrow());
    new SWTBotTreeItem(row).select().doubleClick();
  }

  /** The background check, which most scenarios leave on. */
  static void checkInBackground(boolean on) {
    InstanceScope.INSTANCE
        .getNode(SetlogPreferences.NODE)
        .putBoolean(SetlogPreferences.BACKGROUND, on);
  }

  /** That of a running job, in the Progress view. */
  static SWTBotToolbarButton cancelButton() {
    showView(IPageLayout.ID_PROGRESS_VIEW);
    return BOT.viewById(IPageLayout.ID_PROGRESS_VIEW)
        .bot()
        .toolbarButtonWithTooltip("Cancel Operation");
  }

  /** Expands the items, and lists them from the top. Call it on the UI thread. */
  static List<TreeItem> expanded(TreeItem[] top) {
    List<TreeItem> items = new ArrayList<>();
    for (TreeItem item : top) {
      items.add(item);
      // The viewer makes the rows below an item when it hears that the item is expanded.
      if (item.getItemCount() > 0) {
        Event expansion = new Event();
        expansion.item = item;
        item.getParent().notifyListeners(SWT.Expand, expansion);
        item.setExpanded(true);
        items.addAll(expanded(item.getItems()));
      }
    }
    return items;
  }

  /** Without the frame that a window manager would draw. Call it on the UI thread. */
  static Rectangle area(Shell shell) {
    Rectangle area = shell.getDisplay().map(shell, null, shell.getClientArea());
    return shell.getMenuBar() == null ? area : area.union(new Rectangle(area.x, 0, 1, 1));
  }

  static void screenshot(String name) {
    screenshot(name, syncExec(() -> area(window().getShell())));
  }

  static void screenshot(String name, Rectangle area) {
    // GTK paints on its own clock, and tells nobody when it is done.
    BOT.sleep(700);
    SWTUtils.captureScreenshot(Scenarios.path("screenshots").resolve(name).toString(), area);
  }
}
