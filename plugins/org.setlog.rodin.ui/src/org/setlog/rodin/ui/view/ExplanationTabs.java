package org.setlog.rodin.ui.view;

import static org.eclipse.swt.events.SelectionListener.widgetSelectedAdapter;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.model.Source;

/** An explanation on tabs. The tab that the user chose stays chosen for the next one. */
final class ExplanationTabs {
  private final CTabFolder folder;
  private String chosen = "";

  private final Consumer<Source> opener;

  ExplanationTabs(Composite parent, Consumer<Source> opener) {
    this.opener = opener;
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    folder.addSelectionListener(
        widgetSelectedAdapter(
            event -> {
              if (folder.getVisible()) {
                chosen = ((CTabItem) event.item).getText();
              }
            }));
  }

  Control control() {
    return folder;
  }

  void clear() {
    // Disposing of one tab selects the next, which is not the user's choice.
    folder.setVisible(false);
    for (CTabItem tab : folder.getItems()) {
      Control content = tab.getControl();
      tab.dispose();
      content.dispose();
    }
  }

  void show(Explanation explanation) {
    clear();
    add("Values", withRelations("Name", Rows.values(explanation.groups())));
    if (!explanation.story().event().isEmpty()) {
      RowTree event =
          new RowTree(
              folder, "Label", "Formula (double-click to edit)", Rows.story(explanation.story()));
      event.onDoubleClick(row -> row.source().ifPresent(opener));
      add("Event", event.control());
    }
    if (!explanation.changes().isEmpty()) {
      add("Before and after", withRelations("Variable", Rows.changes(explanation.changes())));
    }
    List<Row> goal = List.of(Rows.goal(explanation.goal()));
    add("Goal", new RowTree(folder, "Part", "Value", goal).control());
    folder.setVisible(true);
  }

  private void add(String title, Control content) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
    if (folder.getItemCount() == 1 || title.equals(chosen)) {
      folder.setSelection(tab);
    }
  }

  /** A tree, and the selected relation beside or below it, as the view's shape suggests. */
  private Control withRelations(String head, List<Row> rows) {
    SashForm sash = new SashForm(folder, SWT.VERTICAL);
    RowTree tree = new RowTree(sash, head, "Value", rows);
    RelationPane pane = new RelationPane(sash);
    sash.setMaximizedControl(tree.control());
    sash.addListener(SWT.Resize, event -> divide(sash, tree));
    tree.onSelection(
        row -> {
          pane.show(row.relations());
          sash.setMaximizedControl(row.relations().isEmpty() ? tree.control() : null);
        });
    return sash;
  }

  private static void divide(SashForm sash, RowTree tree) {
    Point size = sash.getSize();
    boolean wide = size.x > 2 * size.y;
    int percent = wide ? 50 : Math.min(50, 100 * tree.height() / Math.max(1, size.y));
    sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
    sash.setWeights(percent, 100 - percent);
  }
}
