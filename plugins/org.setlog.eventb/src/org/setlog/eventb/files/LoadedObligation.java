package org.setlog.eventb.files;

import java.util.List;
import java.util.Optional;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.files.Labels.Label;
import org.setlog.eventb.files.Project.Component;

/** The sequent of an obligation, and the names by which the user knows its hypotheses. */
public final class LoadedObligation {
  private final Component component;
  private final Sequent sequent;
  private final List<StoredPredicate> kept;
  private final List<StoredPredicate> dropped;

  LoadedObligation(
      Component component,
      Sequent sequent,
      List<StoredPredicate> kept,
      List<StoredPredicate> dropped) {
    this.component = component;
    this.sequent = sequent;
    this.kept = kept;
    this.dropped = dropped;
  }

  public Sequent sequent() {
    return sequent;
  }

  /** The hypothesis at this position of the sequent, as the file has it. */
  public String text(int position) {
    return kept.get(position).text();
  }

  /**
   * The label of the hypothesis at this position, or its text if it has none. Another component's
   * label reads {@code component/label} if a second component of the sequent uses it too.
   */
  public String name(int position) {
    return name(kept.get(position));
  }

  private String name(StoredPredicate hypothesis) {
    Optional<Label> found = hypothesis.label(component.project().labels());
    if (found.isEmpty()) {
      return hypothesis.text();
    }
    Label label = found.get();
    return !label.component().equals(component.name()) && isAmbiguous(label)
        ? label.component() + "/" + label.text()
        : label.text();
  }

  /** The names of the hypotheses that could not be read. */
  public List<String> unreadable() {
    return dropped.stream().map(this::name).toList();
  }

  private boolean isAmbiguous(Label label) {
    Labels labels = component.project().labels();
    for (List<StoredPredicate> hypotheses : List.of(kept, dropped)) {
      for (StoredPredicate hypothesis : hypotheses) {
        Label other = hypothesis.label(labels).orElse(label);
        if (other.text().equals(label.text()) && !other.component().equals(label.component())) {
          return true;
        }
      }
    }
    return false;
  }
}
