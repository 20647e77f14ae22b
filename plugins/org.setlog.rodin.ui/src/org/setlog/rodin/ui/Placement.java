package org.setlog.rodin.ui;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives a view a usable place, once in each perspective. A perspective that was saved before Setlog
 * was installed has none for it, and Eclipse then puts it into some corner.
 */
public final class Placement implements IPartListener2 {
  private static final String EDITORS = IPageLayout.ID_EDITOR_AREA;
  private static final String PROBLEMS = "org.eventb.ui.views.RodinProblemView";

  /** The least sizes, in pixels. */
  private static final Point COLUMN = new Point(330, 300);

  private static final Point LIST = new Point(600, 120);

  private final IViewPart view;
  private final boolean tall;

  private Placement(IViewPart view, boolean tall) {
    this.view = view;
    this.tall = tall;
  }

  /**
   * Below the proof tree, or else beside the editors. Call it while the view makes its controls.
   */
  public static void asColumn(IViewPart view, Control body) {
    new Placement(view, true).watch(body);
  }

  /** With Rodin Problems. */
  public static void asList(IViewPart view, Control body) {
    new Placement(view, false).watch(body);
  }

  private void watch(Control body) {
    IWorkbenchPage page = view.getSite().getPage();
    page.addPartListener(this);
    body.addDisposeListener(event -> page.removePartListener(this));
    UiThread.later(this::place);
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == view) {
      UiThread.later(this::place);
    }
  }

  private void place() {
    MPart part = view.getSite().getService(MPart.class);
    EModelService models = view.getSite().getService(EModelService.class);
    MPlaceholder own = part == null ? null : part.getCurSharedRef();
    MPerspective perspective = own == null ? null : models.getPerspectiveFor(own);
    if (perspective == null || !(own.getParent().getWidget() instanceof Control stack)) {
      return;
    }
    String key = view.getSite().getId() + ".placed";
    if (perspective.getPersistedState().containsKey(key)) {
      return;
    }
    perspective.getPersistedState().put(key, "true");
    stack.getShell().layout(true, true);
    MUIElement tree = shownStackOf(models.find(ProofEditors.PROOF_TREE, perspective));
    if (tall && (isCramped(stack, COLUMN) || crowds(stack, tree))) {
      moveToNewStack(
          own, tree != null ? tree : models.find(EDITORS, perspective), tree != null, models);
    } else if (!tall && isCramped(stack, LIST)) {
      MUIElement problems = models.find(PROBLEMS, perspective);
      if (problems != null && problems.getParent() != own.getParent()) {
        models.move(own, problems.getParent());
      }
    }
    view.getSite().getPage().bringToTop(view);
  }

  private static @Nullable MUIElement shownStackOf(@Nullable MUIElement view) {
    return view != null && view.isToBeRendered() && view.getParent().getWidget() != null
        ? view.getParent()
        : null;
  }

  private static boolean isCramped(Control stack, Point least) {
    return stack.getSize().x < least.x || stack.getSize().y < least.y;
  }

  /** As the place that version 0.1.0 saved in the proving perspective does. */
  private static boolean crowds(Control stack, @Nullable MUIElement tree) {
    return tree != null
        && tree.getWidget() instanceof Control above
        && above.toDisplay(0, 0).x == stack.toDisplay(0, 0).x
        && 2 * above.getSize().y < stack.getSize().y;
  }

  private static void moveToNewStack(
      MPlaceholder own, @Nullable MUIElement neighbour, boolean below, EModelService models) {
    if (neighbour instanceof MPartSashContainerElement beside && neighbour != own.getParent()) {
      MPartStack stack = models.createModelElement(MPartStack.class);
      stack.getChildren().add(own);
      stack.setSelectedElement(own);
      models.insert(
          stack,
          beside,
          below ? EModelService.BELOW : EModelService.RIGHT_OF,
          below ? 0.55f : 0.4f);
    }
  }
}
