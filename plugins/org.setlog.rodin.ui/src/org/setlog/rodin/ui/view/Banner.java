package org.setlog.rodin.ui.view;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.setlog.eventb.Texts;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Quote;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.model.Source;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.review.Results;
import org.setlog.rodin.ui.Icon;

/** The top of the view: what the values below do and do not show. */
final class Banner {
  private static final int MOST_LINES = 5;
  private static final int MOST_REMARKS = 3;
  private static final int LONGEST_QUOTE = 160;

  private final Composite composite;

  private final Consumer<Source> opener;

  Banner(Composite parent, Consumer<Source> opener) {
    this.opener = opener;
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
          refutation.explanation().ifPresent(this::tell);
          sameCause(refutation);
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

  private void tell(Explanation explanation) {
    Story story = explanation.story();
    if (!story.failure().isEmpty()) {
      // A label keeps its spelling.
      note(story.failure().replaceFirst("^the ", "The ").replaceFirst("^no ", "No ") + ".");
    }
    story.subject().ifPresent(this::link);
    explanation.remarks().stream().limit(MOST_REMARKS).forEach(this::note);
  }

  private void link(Quote quote) {
    Link link = new Link(composite, SWT.WRAP);
    String name = quote.name().isEmpty() ? "source" : quote.name();
    // To a link, "<" may begin a tag.
    String text = Texts.cut(quote.text(), LONGEST_QUOTE).replace("&", "&&").replace("<a", "< a");
    link.setText(
        (quote.source().isPresent() ? "<a>" + name.replace("&", "&&") + "</a>" : name)
            + ": "
            + text);
    link.setFont(MathFont.get());
    link.addListener(SWT.Selection, event -> quote.source().ifPresent(opener));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(link);
  }

  private void sameCause(Refutation refutation) {
    List<String> others =
        refutation.status().flatMap(Results::of).stream()
            .flatMap(open -> open.sameCause().stream())
            .filter(name -> !name.equals(refutation.obligation()))
            .toList();
    if (!others.isEmpty()) {
      note("The same cause makes " + Texts.few(others, MOST_REMARKS) + " false.");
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
