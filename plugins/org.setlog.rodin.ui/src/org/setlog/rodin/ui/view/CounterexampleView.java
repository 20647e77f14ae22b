package org.setlog.rodin.ui.view;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.eventb.core.IPSStatus;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.model.Source;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.Navigation;
import org.setlog.rodin.ui.Placement;
import org.setlog.rodin.ui.UiThread;

/** Explains the counterexample of the selected node or obligation. */
@NullUnmarked // Eclipse makes the widgets after the constructor.
public final class CounterexampleView extends ViewPart implements SelectionTracker.Listener {
  private static final String ID = "org.setlog.rodin.ui.counterexample";

  private final IAction copy =
      action(
          "Copy as Event-B Predicate",
          PlatformUI.getWorkbench()
              .getSharedImages()
              .getImageDescriptor(ISharedImages.IMG_TOOL_COPY),
          this::copy);
  private final IAction another =
      action("Find Another Counterexample", Icon.ANOTHER.descriptor(), this::findAnother);
  private final IPropertyChangeListener fonts =
      event -> {
        if (MathFont.KEY.equals(event.getProperty())) {
          UiThread.later(this::showAgain);
        }
      };

  private Composite body;
  private Banner banner;
  private ExplanationTabs tabs;
  private SelectionTracker tracker;
  private @Nullable Lookup lookup;
  private @Nullable Refutation shown;

  /** Brings the view up for the current node of the proof, and leaves the focus where it is. */
  public static void revealForProof() {
    Navigation.reveal(ID, CounterexampleView.class).ifPresent(view -> view.tracker.followProof());
  }

  public static void revealFor(IPSStatus obligation) {
    Navigation.reveal(ID, CounterexampleView.class)
        .ifPresent(view -> view.tracker.follow(new Subject.Obligation(obligation)));
  }

  public static void followIfOpen(IWorkbenchPage page, IPSStatus obligation) {
    if (page.findView(ID) instanceof CounterexampleView view) {
      view.tracker.follow(new Subject.Obligation(obligation));
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    body = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent, this::openSource);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner.control());
    tabs = new ExplanationTabs(parent, this::openSource);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs.control());

    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(copy);
    bars.getToolBarManager().add(another);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, "org.setlog.rodin.ui.view");
    JFaceResources.getFontRegistry().addListener(fonts);

    Placement.asColumn(this, parent);
    subjectChanged(null);
    tracker = new SelectionTracker(getSite().getPage(), this);
  }

  @Override
  public void subjectChanged(@Nullable Subject subject) {
    abandonLookup();
    if (subject == null) {
      showNothing("Select a node of a proof, or an obligation in the Event-B Explorer.");
    } else {
      showNothing("Evaluating…");
      evaluate(subject);
    }
  }

  @Override
  public void subjectTouched(Subject subject) {
    if (shown == null) {
      abandonLookup();
      evaluate(subject);
    }
  }

  private void evaluate(Subject subject) {
    lookup =
        new Lookup(
            "Evaluating the counterexample",
            subject::refutation,
            found -> found.ifPresentOrElse(this::display, () -> showNothing(subject.absence())));
    lookup.setSystem(true);
    schedule(lookup);
  }

  private void findAnother() {
    Refutation current = shown;
    abandonLookup();
    another.setEnabled(false);
    lookup =
        new Lookup(
            "Looking for another counterexample",
            cancelled -> Refutations.another(current, cancelled),
            found ->
                found.ifPresentOrElse(
                    this::display,
                    () -> {
                      banner.show(current, "No other counterexample was found.");
                      another.setEnabled(true);
                      body.layout(true, true);
                    }));
    schedule(lookup);
  }

  private void schedule(Lookup job) {
    getSite().getService(IWorkbenchSiteProgressService.class).schedule(job);
  }

  private void abandonLookup() {
    if (lookup != null) {
      lookup.abandon();
    }
  }

  private void showNothing(String message) {
    shown = null;
    banner.show(message);
    tabs.clear();
    copy.setEnabled(false);
    another.setEnabled(false);
    body.layout(true, true);
  }

  private void display(Refutation refutation) {
    shown = refutation;
    banner.show(refutation, "");
    refutation.explanation().ifPresentOrElse(tabs::show, tabs::clear);
    copy.setEnabled(refutation.explanation().isPresent());
    another.setEnabled(refutation.explanation().isPresent());
    body.layout(true, true);
  }

  private void showAgain() {
    if (shown != null && !body.isDisposed()) {
      display(shown);
    }
  }

  private void openSource(Source source) {
    shown
        .status()
        .ifPresent(
            status ->
                Navigation.openSource(
                    getSite().getPage(), status.getResource().getProject(), source));
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(body.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {shown.explanation().orElseThrow().predicate()},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  private static IAction action(String text, ImageDescriptor image, Runnable work) {
    Action action =
        new Action(text, image) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(text);
    return action;
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public void dispose() {
    if (tracker != null) {
      tracker.stop();
    }
    abandonLookup();
    JFaceResources.getFontRegistry().removeListener(fonts);
    super.dispose();
  }
}
