package org.setlog.rodin.ui.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Texts;
import org.setlog.rodin.review.OpenObligation.State;
import org.setlog.rodin.ui.Icon;

/** The rows of the results in three columns. What is selected and unfolded outlasts a change. */
final class ResultTree {
  private static final List<String> HEADS = List.of("Obligation or finding", "Component", "Detail");
  private static final int[] WIDTHS = {320, 220, 900};

  private final TreeViewer viewer;
  private final Set<String> seen = new HashSet<>();

  ResultTree(Composite parent) {
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.getTree().setHeaderVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setComparer(new ByKey());
    viewer.setContentProvider(new Children());
    ColumnViewerToolTipSupport.enableFor(viewer);
    for (int i = 0; i < HEADS.size(); i++) {
      TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
      column.getColumn().setText(HEADS.get(i));
      column.getColumn().setWidth(WIDTHS[i]);
      column.setLabelProvider(new Cell(i));
    }
    viewer.setInput(new ArrayList<ResultRow>());
  }

  Control control() {
    return viewer.getControl();
  }

  void onSelection(Consumer<ResultRow> listener) {
    viewer.getTree().addListener(SWT.Selection, event -> selected().ifPresent(listener));
  }

  void onDoubleClick(Consumer<ResultRow> listener) {
    viewer.addDoubleClickListener(event -> selected().ifPresent(listener));
  }

  private Optional<ResultRow> selected() {
    return Optional.ofNullable((ResultRow) viewer.getStructuredSelection().getFirstElement());
  }

  void show(List<ResultRow> headings) {
    ((Children) viewer.getContentProvider()).headings = headings;
    viewer.refresh();
    seen.retainAll(headings.stream().map(ResultRow::key).toList());
    for (ResultRow heading : headings) {
      boolean needsWork =
          heading.state().filter(state -> state != State.FALSE && state != State.UNKNOWN).isEmpty();
      if (seen.add(heading.key()) && needsWork) {
        viewer.setExpandedState(heading, true);
      }
    }
  }

  private static final class Cell extends ColumnLabelProvider {
    private final int column;

    Cell(int column) {
      this.column = column;
    }

    @Override
    public String getText(Object row) {
      return Texts.forAnyFont(((ResultRow) row).cells().get(column)).replace('\n', ' ');
    }

    @Override
    public @Nullable String getToolTipText(Object row) {
      String text = getText(row);
      return text.isEmpty() ? null : text.replaceAll("(.{70,}? )", "$1\n").replace("&", "&&");
    }

    @Override
    public @Nullable Image getImage(Object row) {
      if (column > 0) {
        return null;
      }
      return ((ResultRow) row)
          .state()
          .map(state -> (state == State.FALSE ? Icon.REFUTED : Icon.UNDECIDED).image())
          .orElseGet(
              () ->
                  PlatformUI.getWorkbench()
                      .getSharedImages()
                      .getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    }
  }

  private static final class Children implements ITreeContentProvider {
    private List<ResultRow> headings = List.of();

    @Override
    public Object[] getElements(Object input) {
      return headings.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return ((ResultRow) row).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((ResultRow) row).children().isEmpty();
    }
  }

  private static final class ByKey implements IElementComparer {
    private static Object key(Object element) {
      return element instanceof ResultRow row ? row.key() : element;
    }

    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object row) {
      return key(row).hashCode();
    }
  }
}
