package org.setlog.rodin.ui.view;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.explain.Table;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.view.Row.Relation;

/** Relations, each as a table and a diagram, side by side as far as they fit. */
final class RelationPane {
  private final ScrolledComposite scroller;
  private final Composite content;

  RelationPane(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    content = new Composite(scroller, SWT.NONE);
    RowLayoutFactory.swtDefaults().spacing(16).margins(4, 4).applyTo(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  void show(List<Relation> relations) {
    for (Control child : content.getChildren()) {
      child.dispose();
    }
    relations.forEach(this::add);
    reflow();
  }

  private void reflow() {
    int widest = 0;
    int room = scroller.getClientArea().width;
    for (Control child : content.getChildren()) {
      int width = widthIn((Composite) child, 2);
      widest = Math.max(widest, width <= room ? width : widthIn((Composite) child, 1));
    }
    scroller.setMinSize(widest, content.computeSize(Math.max(widest, room), SWT.DEFAULT).y);
    content.layout(true, true);
  }

  /** In one column, the diagram stands below the table. */
  private static int widthIn(Composite panel, int columns) {
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 4).applyTo(panel);
    return panel.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 16;
  }

  private void add(Relation relation) {
    Composite panel = new Composite(content, SWT.NONE);
    label(panel, relation.title());
    Table table = relation.value().table().orElseThrow();
    addTable(panel, table);
    relation
        .value()
        .diagram()
        .ifPresent(
            diagram -> {
              DiagramCanvas canvas = new DiagramCanvas(panel, diagram, relation.title());
              GridDataFactory.swtDefaults()
                  .align(SWT.BEGINNING, SWT.BEGINNING)
                  .hint(canvas.size())
                  .applyTo(canvas.control());
            });
    if (!table.note().isEmpty()) {
      label(panel, table.note());
    }
  }

  private static void label(Composite panel, String text) {
    Label label = new Label(panel, SWT.NONE);
    label.setFont(MathFont.get());
    label.setText(text);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(label);
  }

  private static void addTable(Composite panel, Table table) {
    TableViewer viewer = new TableViewer(panel, SWT.BORDER | SWT.FULL_SELECTION | SWT.NO_SCROLL);
    viewer.getTable().setFont(MathFont.get());
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    addColumn(viewer, table.from(), Table.Row::from, true);
    addColumn(viewer, table.to(), Table.Row::to, false);
    viewer.setInput(table.rows());
    for (TableColumn column : viewer.getTable().getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 8);
    }
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(viewer.getTable());
  }

  private static void addColumn(
      TableViewer viewer, String head, Function<Table.Row, String> text, boolean marksChanges) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(head);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return RowTree.shortened(text.apply((Table.Row) row));
          }

          @Override
          public Font getFont(Object row) {
            return MathFont.get();
          }

          @Override
          public @Nullable Image getImage(Object row) {
            return marksChanges && ((Table.Row) row).changed() ? Icon.CHANGED.image() : null;
          }
        });
  }
}
