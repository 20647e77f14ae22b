package org.setlog.rodin.ui.results;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.NullUnmarked;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.Settings;
import org.setlog.rodin.review.ComponentResult;
import org.setlog.rodin.review.OpenObligation;
import org.setlog.rodin.review.Results;
import org.setlog.rodin.review.ReviewJob;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.Navigation;
import org.setlog.rodin.ui.Placement;
import org.setlog.rodin.ui.UiThread;
import org.setlog.rodin.ui.view.CounterexampleView;

/** Lists what is false, unknown or otherwise left to do in the workspace. */
@NullUnmarked // Eclipse makes the widgets after the constructor.
public final class ResultsView extends ViewPart {
  private static final String ID = "org.setlog.rodin.ui.results";

  /** Results come in bursts, and one redrawing does for a burst. */
  private static final int DELAY_MILLIS = 100;

  private final AtomicBoolean outdated = new AtomicBoolean();
  private final Runnable changes = this::refreshSoon;
  private final IAction retry =
      new Action("Retry the Unknown with Ten Times the Time", Icon.LONGER.descriptor()) {
        @Override
        public void run() {
          retry();
        }
      };

  private Label summary;
  private ResultTree tree;

  static void reveal() {
    Navigation.reveal(ID, ResultsView.class).ifPresent(ResultsView::refresh);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(parent);
    summary = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).indent(5, 3).applyTo(summary);
    tree = new ResultTree(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
    tree.onSelection(
        row ->
            row.obligation()
                .ifPresent(
                    open -> CounterexampleView.followIfOpen(getSite().getPage(), open.status())));
    tree.onDoubleClick(this::open);
    retry.setToolTipText(retry.getText());
    getViewSite().getActionBars().getToolBarManager().add(retry);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, ID);
    Placement.asList(this, parent);
    Results.addListener(changes);
    Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()).forEach(ReviewJob::ensure);
    refresh();
  }

  private void refreshSoon() {
    if (outdated.compareAndSet(false, true)) {
      UiThread.later(() -> Display.getCurrent().timerExec(DELAY_MILLIS, this::refresh));
    }
  }

  private void refresh() {
    outdated.set(false);
    if (summary.isDisposed()) {
      return;
    }
    List<ComponentResult> results = Results.all();
    String counts = state() + ResultRow.summary(results);
    summary.setText((counts + "  " + Runs.describe()).strip());
    tree.show(ResultRow.of(results));
    retry.setEnabled(!Runs.isRunning() && !unknown().isEmpty());
    summary.getParent().layout();
  }

  private static String state() {
    if (ReviewJob.isAtWork()) {
      return "Still checking. So far ";
    }
    return ReviewJob.wasCancelled() ? "The check was cancelled. So far " : "";
  }

  private static List<OpenObligation> unknown() {
    return Results.all().stream()
        .flatMap(result -> result.open().stream())
        .filter(open -> open.state() == OpenObligation.State.UNKNOWN)
        .toList();
  }

  private void retry() {
    List<OpenObligation> unknown = unknown();
    long longest = unknown.stream().mapToLong(open -> open.tried().toMillis()).max().orElse(0);
    Duration limit =
        SetlogPreferences.withinRange(
            10 * Math.max(longest, SetlogPreferences.auto().limit().toMillis()));
    Runs.start(
        unknown.stream().map(OpenObligation::status).toList(), new Settings(limit, false, true));
    refresh();
  }

  private void open(ResultRow row) {
    IWorkbenchPage page = getSite().getPage();
    row.place().ifPresent(place -> Navigation.openSource(page, place.project(), place.source()));
    row.obligation()
        .ifPresent(
            open -> {
              Navigation.openProof(page, open.status());
              if (open.values().isPresent()) {
                UiThread.later(() -> CounterexampleView.revealFor(open.status()));
              }
            });
  }

  @Override
  public void setFocus() {
    tree.control().setFocus();
  }

  @Override
  public void dispose() {
    Results.removeListener(changes);
    super.dispose();
  }
}
