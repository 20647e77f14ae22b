package org.setlog.rodin.ui.view;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.ui.Icon;

/** The top of the view: what the values below do and do not show. */
final class Banner {
  private static final int MOST_LINES = 5;

  private final Composite composite;

  Banner(Composite parent) {
    composite = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 2).applyTo(composite);
  }

  Control control() {
    return composite;
  }

  void show(String message) {
    clear();
    note(message);
  }

  /** The remark may be empty. */
  void show(Refutation refutation, String remark) {
    clear();
    String name = refutation.obligation().isEmpty() ? "The obligation" : refutation.obligation();
    switch (refutation.state()) {
      case HOLDS -> {
        if (refutation.atRoot()) {
          headline(Icon.REFUTED.image(), name + " is false");
        } else {
          headline(Icon.REFUTED.image(), "A subgoal is false");
          note(
              name
                  + " may still be true: a proof step may have gone astray. To find out, prune"
                  + " the proof and run setlog on the root.");
        }
      }
      case CANDIDATE -> {
        headline(warning(), "Only a candidate");
        note("The goal may still be true. These values could not be checked against:");
        formulas(refutation.unchecked());
      }
      case STALE -> {
        headline(warning(), "Stale counterexample");
        note("It says nothing about the model as it is now. Run setlog again. It fails because:");
        formulas(List.of(refutation.summary()));
      }
    }
    if (!remark.isEmpty()) {
      note(remark);
    }
  }

  private void clear() {
    for (Control child : composite.getChildren()) {
      child.dispose();
    }
  }

  private static Image warning() {
    return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK);
  }

  private void headline(Image image, String text) {
    Label icon = new Label(composite, SWT.NONE);
    icon.setImage(image);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    label(text, 1).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
  }

  private void note(String text) {
    label(text, 2);
  }

  private Label label(String text, int columns) {
    Label label = new Label(composite, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(label);
    return label;
  }

  private void formulas(List<String> lines) {
    Text text = new Text(composite, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setFont(MathFont.get());
    text.setText(String.join("\n", lines));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, text.getLineHeight() * Math.min(2 * lines.size() + 1, MOST_LINES))
        .applyTo(text);
  }
}
