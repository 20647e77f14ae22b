package org.setlog.rodin.scenarios.ui;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;

import fr.systerel.internal.explorer.model.ModelController;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTreeItem;
import org.eventb.core.IPORoot;
import org.rodinp.core.IRodinProject;
import org.rodinp.core.RodinCore;
import org.setlog.rodin.scenarios.Example;

/** One project in the Event-B Explorer. */
record Explorer(String project) {
  static final String ID = "fr.systerel.explorer.navigator.view";

  private static final RGB MARK = new RGB(0xc6, 0x28, 0x28);

  private static SWTBotView view() {
    return BOT.viewById(ID);
  }

  SWTBotTreeItem root() {
    view().show();
    return view().bot().tree().getTreeItem(project);
  }

  SWTBotTreeItem component(String name) {
    return root().expand().getNode(name);
  }

  /**
   * Rodin's decorator and its tree fill one model without a lock, which now and then loses rows and
   * counts.
   */
  void refresh() {
    try {
      IRodinProject files = RodinCore.valueOf(Example.named(project).project());
      List<IPORoot> roots = List.of(files.getRootElementsOfType(IPORoot.ELEMENT_TYPE));
      syncExec(
          () -> {
            ModelController.getInstance().refreshModel();
            roots.forEach(ModelController.getInstance()::refreshModel);
          });
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
    BOT.sleep(500);
  }

  private SWTBotTreeItem[] obligations(String component) {
    for (int i = 0; i < 5 && rows(component).length < statuses(component); i++) {
      refresh();
    }
    return rows(component);
  }

  private SWTBotTreeItem[] rows(String component) {
    return component(component).expand().getNode("Proof Obligations").expand().getItems();
  }

  private int statuses(String component) {
    try {
      return Example.named(project)
          .doors()
          .getEventBProject()
          .getPSRoot(component)
          .getStatuses()
          .length;
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  SWTBotTreeItem obligation(String component, String name) {
    return Arrays.stream(obligations(component))
        .filter(item -> item.getText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Waits until just these obligations of the component are marked as false. */
  void awaitFalse(String component, String... names) {
    List<String> expected = List.of(names);
    await(
        "the marks " + expected,
        () ->
            Arrays.stream(obligations(component))
                .filter(item -> syncExec(() -> isMarked(item.widget.getImage().getImageData())))
                .map(SWTBotTreeItem::getText)
                .toList()
                .equals(expected));
  }

  /** The icon is composed for each row, so only its colour tells. */
  private static boolean isMarked(ImageData icon) {
    return icon.palette.getRGB(icon.getPixel(2, icon.height / 2)).equals(MARK);
  }

  static void startProving(SWTBotTreeItem item) {
    item.select().contextMenu("Prove with setlog").click();
  }

  /** With its decorations. */
  static ImageData icon(SWTBotTreeItem item) {
    return syncExec(() -> item.widget.getImage().getImageData());
  }
}
