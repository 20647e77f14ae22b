package org.setlog.rodin.ui;

import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Drops the work if the workbench closes first: a job may end at any time. */
  public static void later(Runnable work) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    try {
      display.asyncExec(
          () -> {
            if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
              work.run();
            }
          });
    } catch (SWTException e) {
      if (!display.isDisposed()) {
        throw e;
      }
    }
  }
}
