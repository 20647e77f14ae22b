package org.setlog.rodin.ui;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.setlog.rodin.ui.view.CounterexampleView;
import org.setlog.rodin.workspace.FindingMarkers;

/**
 * Has a double click on a finding in Rodin Problems show its counterexample, and scroll the editor
 * to it, which Rodin does only for markers that are older than the editor. Eclipse has no extension
 * point for that.
 */
public final class MarkerOpener implements IStartup {
  @Override
  public void earlyStartup() {
    UiThread.later(
        () -> Display.getCurrent().addFilter(SWT.DefaultSelection, MarkerOpener::opened));
  }

  private static void opened(Event event) {
    IMarker marker =
        event.item instanceof TreeItem row && !row.isDisposed()
            ? Adapters.adapt(row.getData(), IMarker.class)
            : null;
    if (marker != null && FindingMarkers.on(marker.getResource()).contains(marker)) {
      UiThread.later(() -> show(marker));
    }
  }

  private static void show(IMarker marker) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window != null) {
      FindingMarkers.element(marker)
          .ifPresent(element -> Navigation.openSource(window.getActivePage(), element));
      FindingMarkers.falseObligation(marker).ifPresent(CounterexampleView::revealFor);
    }
  }
}
