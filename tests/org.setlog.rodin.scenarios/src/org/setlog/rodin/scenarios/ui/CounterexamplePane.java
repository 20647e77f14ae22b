package org.setlog.rodin.scenarios.ui;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;
import static org.setlog.rodin.scenarios.ui.Workbench.visible;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarButton;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The Counterexample view, as far as the user sees it. */
final class CounterexamplePane {
  static final String ID = "org.setlog.rodin.ui.counterexample";

  private CounterexamplePane() {}

  static void open() {
    syncExec(
        () -> {
          try {
            Workbench.page().showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
          } catch (PartInitException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  private static SWTBotView view() {
    return BOT.viewById(ID);
  }

  /** Found by its help context, since SWTBot would activate the view. */
  private static Control body() {
    return visible(Control.class, Workbench.window().getShell()).stream()
        .filter(
            control -> "org.setlog.rodin.ui.view".equals(control.getData("org.eclipse.ui.help")))
        .findFirst()
        .orElseThrow();
  }

  static void awaitText(String text) {
    await("the view to say: " + text, () -> text().contains(text));
  }

  static String text() {
    return syncExec(
        () -> {
          List<String> texts = new ArrayList<>();
          if (Workbench.page().findView(ID) != null) {
            visible(Label.class, body()).forEach(label -> texts.add(label.getText()));
            visible(Text.class, body()).forEach(text -> texts.add(text.getText()));
          }
          return String.join("\n", texts);
        });
  }

  static void tab(String title) {
    view().bot().cTabItem(title).activate();
  }

  /** The rows that show without unfolding, indented, with a bar between their cells. */
  static List<String> rows() {
    List<String> rows = new ArrayList<>();
    syncExec(() -> visible(Tree.class, body()).forEach(tree -> add(tree.getItems(), "", rows)));
    return rows;
  }

  private static void add(TreeItem[] items, String indent, List<String> rows) {
    for (TreeItem item : items) {
      rows.add(
          indent + item.getText(0) + (item.getText(1).isEmpty() ? "" : " | " + item.getText(1)));
      if (item.getExpanded()) {
        add(item.getItems(), indent + " ", rows);
      }
    }
  }

  /** The rows of all the tables. A star stands for the mark of a change. */
  static List<String> pairs() {
    List<String> pairs = new ArrayList<>();
    syncExec(
        () -> {
          for (Table table : visible(Table.class, body())) {
            for (TableItem item : table.getItems()) {
              pairs.add(
                  (item.getImage(0) == null ? "" : "*")
                      + item.getText(0)
                      + " ↦ "
                      + item.getText(1));
            }
          }
        });
    return pairs;
  }

  static void doubleClick(String text) {
    Workbench.doubleClick(
        syncExec(() -> visible(Tree.class, body()).get(0)), row -> row.getText(0).equals(text));
  }

  static Point size() {
    return syncExec(() -> body().getSize());
  }

  static int diagrams() {
    return syncExec(() -> visible(Canvas.class, body()).size());
  }

  static SWTBotToolbarButton button(String tooltip) {
    return view().toolbarButton(tooltip);
  }

  static String copy() {
    button("Copy as Event-B Predicate").click();
    return syncExec(
        () -> {
          Clipboard clipboard = new Clipboard(BOT.getDisplay());
          try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
          } finally {
            clipboard.dispose();
          }
        });
  }

  /** Of the view alone, down to the given height. */
  static void screenshot(String name, int height) {
    Rectangle area =
        syncExec(() -> BOT.getDisplay().map(body().getParent(), null, body().getBounds()));
    area.height = Math.min(area.height, height);
    Workbench.screenshot(name, area);
  }
}
