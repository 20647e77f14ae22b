package org.setlog.rodin.ui.explorer;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eventb.core.IPSStatus;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.Summary;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.ModelChanges;
import org.setlog.rodin.ui.view.CounterexampleView;

/** What Prove with setlog did, and the obligations that are left. It does not block the window. */
final class SummaryDialog extends MessageDialog {
  private final Summary summary;

  private record Row(IPSStatus obligation, boolean refuted) {
    String text() {
      return ModelChanges.componentOf(obligation).lastSegment()
          + ": "
          + obligation.getElementName()
          + (refuted ? " (false)" : " (open)");
    }

    Icon icon() {
      return refuted ? Icon.REFUTED : Icon.UNDECIDED;
    }
  }

  private SummaryDialog(Shell parent, Summary summary) {
    super(
        parent,
        "Setlog Summary",
        null,
        summary.text()
            + (summary.refuted().isEmpty()
                ? ""
                : "\n\nDouble-click a false obligation to see its counterexample."),
        summary.refuted().isEmpty() ? INFORMATION : WARNING,
        0,
        IDialogConstants.OK_LABEL);
    this.summary = summary;
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | SWT.RESIZE);
    setBlockOnOpen(false);
  }

  static void show(IWorkbenchWindow window, Summary summary) {
    Shell shell = window.getShell();
    if (shell != null && !shell.isDisposed()) {
      new SummaryDialog(shell, summary).open();
    }
  }

  @Override
  protected @Nullable Control createCustomArea(Composite parent) {
    List<Row> rows = new ArrayList<>();
    summary.refuted().forEach(obligation -> rows.add(new Row(obligation, true)));
    summary.open().forEach(obligation -> rows.add(new Row(obligation, false)));
    if (rows.isEmpty()) {
      return null;
    }
    TableViewer viewer = new TableViewer(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, viewer.getTable().getItemHeight() * Math.min(rows.size() + 1, 10))
        .applyTo(viewer.getTable());
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            row -> ((Row) row).text(), row -> ((Row) row).icon().image()));
    viewer.setInput(rows);
    viewer.addDoubleClickListener(
        event -> {
          if (viewer.getStructuredSelection().getFirstElement() instanceof Row row) {
            CounterexampleView.reveal().ifPresent(view -> view.show(row.obligation()));
          }
        });
    return viewer.getControl();
  }
}
