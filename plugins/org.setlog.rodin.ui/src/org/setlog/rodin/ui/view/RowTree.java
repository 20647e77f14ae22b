package org.setlog.rodin.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.jspecify.annotations.Nullable;

/** Rows in two columns, in the math font. A tooltip has the whole of a long row. */
final class RowTree {
  /** In characters. A native tree cannot be arbitrarily wide. */
  private static final int CELL_LENGTH = 400;

  private static final int TOOLTIP_LENGTH = 3000;

  /** In pixels: what a long first column leaves for the second. */
  private static final int VALUE_WIDTH = 110;

  private final TreeViewer viewer;
  private final List<Row> rows;

  RowTree(Composite parent, String first, String second, List<Row> rows) {
    this.rows = rows;
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    Tree tree = viewer.getTree();
    tree.setFont(MathFont.get());
    tree.setHeaderVisible(true);
    viewer.setComparer(new Identity());
    viewer.setContentProvider(new Children());
    ColumnViewerToolTipSupport.enableFor(viewer);
    List<String> heads = List.of(first, second);
    for (int i = 0; i < heads.size(); i++) {
      TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
      column.getColumn().setText(heads.get(i));
      column.setLabelProvider(new Cell(i));
    }
    viewer.setInput(Row.folder("", true, rows));
    open(TreePath.EMPTY, rows);
    tree.addListener(SWT.Resize, event -> fitColumns());
    // The new rows are there only after the event.
    tree.addListener(SWT.Expand, event -> tree.getDisplay().asyncExec(this::fitColumns));
  }

  Control control() {
    return viewer.getControl();
  }

  /** What the rows need as they are folded at first, with some to spare. */
  int height() {
    Tree tree = viewer.getTree();
    return tree.getHeaderHeight() + tree.getItemHeight() * (unfolded(rows) + 3);
  }

  private static int unfolded(List<Row> rows) {
    return rows.stream().mapToInt(row -> 1 + (row.open() ? unfolded(row.children()) : 0)).sum();
  }

  /** Reports each selected row, starting with the first that has something to draw. */
  void onSelection(Consumer<Row> listener) {
    viewer.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Row row) {
            listener.accept(row);
          }
        });
    firstRelation(TreePath.EMPTY, rows)
        .ifPresent(path -> viewer.setSelection(new TreeSelection(path), false));
  }

  void onDoubleClick(Consumer<Row> listener) {
    viewer.addDoubleClickListener(
        event -> {
          if (viewer.getStructuredSelection().getFirstElement() instanceof Row row) {
            listener.accept(row);
          }
        });
  }

  private static Optional<TreePath> firstRelation(TreePath above, List<Row> rows) {
    for (Row row : rows) {
      TreePath path = above.createChildPath(row);
      Optional<TreePath> found =
          row.relations().isEmpty()
              ? firstRelation(path, row.open() ? row.children() : List.of())
              : Optional.of(path);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private void open(TreePath above, List<Row> below) {
    for (Row row : below) {
      if (row.open()) {
        TreePath path = above.createChildPath(row);
        viewer.setExpandedState(path, true);
        open(path, row.children());
      }
    }
  }

  private void fitColumns() {
    Tree tree = viewer.getTree();
    if (tree.isDisposed()) {
      return;
    }
    tree.getColumn(0).pack();
    tree.getColumn(1).pack();
    // Packing on GTK leaves out the indentation of the deepest rows.
    int most = Math.max(VALUE_WIDTH, tree.getSize().x - VALUE_WIDTH);
    tree.getColumn(0).setWidth(Math.min(tree.getColumn(0).getWidth() + 24, most));
  }

  static String shortened(String text) {
    return shortened(text, CELL_LENGTH);
  }

  private static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
  }

  private static final class Cell extends ColumnLabelProvider {
    private final int column;

    Cell(int column) {
      this.column = column;
    }

    @Override
    public String getText(Object row) {
      return shortened(((Row) row).cell(column));
    }

    @Override
    public @Nullable Image getImage(Object element) {
      return column == 0 && element instanceof Row row && row.icon() != null
          ? row.icon().image()
          : null;
    }

    /** As the font of a cell, it also holds against a theme. */
    @Override
    public Font getFont(Object row) {
      return MathFont.get();
    }

    @Override
    public String getToolTipText(Object row) {
      String text = shortened(String.join("\n", ((Row) row).cells()), TOOLTIP_LENGTH);
      return text.replaceAll("(.{70,}?[ ,∧∨⇒])", "$1\n").replace("&", "&&");
    }

    @Override
    public Font getToolTipFont(Object row) {
      return MathFont.get();
    }
  }

  private static final class Children implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object row) {
      return ((Row) row).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((Row) row).children().isEmpty();
    }
  }

  /** A goal may have the same part twice. */
  private static final class Identity implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return one == other;
    }

    @Override
    public int hashCode(Object row) {
      return System.identityHashCode(row);
    }
  }
}
