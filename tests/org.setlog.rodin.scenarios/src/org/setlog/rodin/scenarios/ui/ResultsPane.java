package org.setlog.rodin.scenarios.ui;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.setlog.rodin.scenarios.ui.Workbench.BOT;
import static org.setlog.rodin.scenarios.ui.Workbench.await;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;

/** The Setlog Results view, as far as the user sees it. */
final class ResultsPane {
  static final String ID = "org.setlog.rodin.ui.results";

  private ResultsPane() {}

  static SWTBotView view() {
    return BOT.viewById(ID);
  }

  static void open() {
    Workbench.showView(ID);
  }

  static void awaitSummary(String text) {
    await(
        "the results to say: " + text,
        () -> summary().contains(text) && !summary().contains("Still checking"));
  }

  static String summary() {
    return view().bot().label().getText();
  }

  /** Each as {@code heading | obligation | detail}. */
  static List<String> rows(String project) {
    Tree tree = view().bot().tree().widget;
    return syncExec(
        () -> {
          List<String> rows = new ArrayList<>();
          for (TreeItem heading : tree.getItems()) {
            for (TreeItem item : Workbench.expanded(new TreeItem[] {heading})) {
              if (item.getText(1).startsWith(project + "/")) {
                rows.add(
                    heading.getText().replaceAll(" \\(.*", "")
                        + " | "
                        + item.getText(0)
                        + " | "
                        + item.getText(2));
              }
            }
          }
          return rows;
        });
  }

  static void awaitRow(String project, String start) {
    await("the row " + start, () -> rows(project).stream().anyMatch(row -> row.startsWith(start)));
  }

  static void doubleClick(String project, String text) {
    Tree tree = view().bot().tree().widget;
    Workbench.doubleClick(
        tree,
        item -> item.getText(1).startsWith(project + "/") && item.getText(0).startsWith(text));
  }
}
