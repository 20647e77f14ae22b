package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Texts;
import org.setlog.eventb.files.Labels.Label;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.model.Source;
import org.setlog.logic.Deadline;

/** The sequent of an obligation, and the names by which the user knows its hypotheses. */
public final class LoadedObligation {
  /** In characters, of an unreadable hypothesis that has no label. */
  private static final int LONGEST_UNREADABLE = 80;

  private final Component component;
  private final Sequent sequent;
  private final List<StoredPredicate> kept = new ArrayList<>();
  private final List<StoredPredicate> dropped = new ArrayList<>();

  /** Parses the hypotheses that are not parsed yet, and drops those that cannot be read. */
  LoadedObligation(
      Component component,
      List<StoredPredicate> hypotheses,
      Set<StoredPredicate> selected,
      Parsed.Readable goal,
      boolean goalWellDefined,
      Set<String> constants,
      Deadline deadline) {
    this.component = component;
    List<Sequent.Hypothesis> readable = new ArrayList<>();
    boolean plain = goal.plain();
    for (StoredPredicate stored : hypotheses) {
      deadline.check();
      if (stored.parsed(component.project().parser()) instanceof Parsed.Readable parsed) {
        readable.add(new Sequent.Hypothesis(parsed.predicate(), selected.contains(stored)));
        kept.add(stored);
        plain &= parsed.plain();
      } else {
        dropped.add(stored);
      }
    }
    sequent =
        new Sequent(
            readable, goal.predicate(), goalWellDefined, plain && dropped.isEmpty(), constants);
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
    return dropped.stream().map(one -> Texts.cut(name(one), LONGEST_UNREADABLE)).toList();
  }

  /** Why each of them could not be read. */
  public List<String> whyUnreadable() {
    PredicateParser parser = component.project().parser();
    return dropped.stream().map(one -> ((Parsed.Unreadable) one.parsed(parser)).cause()).toList();
  }

  public boolean hasLabel(int position) {
    return kept.get(position).label(component.project().labels()).isPresent();
  }

  /** Where the user wrote the hypothesis at this position, if that is in this very component. */
  public Optional<Source> ownSource(int position) {
    return kept.get(position)
        .source()
        .map(Handle::parse)
        .filter(handle -> handle.component().equals(component.name()))
        .map(Handle::source);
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
