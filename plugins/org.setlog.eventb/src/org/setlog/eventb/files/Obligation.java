package org.setlog.eventb.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.setlog.eventb.explain.Setting;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.model.Source;
import org.setlog.logic.Deadline;

/** A proof obligation of a file, not yet parsed. Threads may share it. */
public final class Obligation {
  /** The goal is not Event-B without extensions; the message is a reason for the user. */
  public static final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    private UnreadableException(String place, String cause) {
      super("the goal cannot be read: " + place + ": " + cause);
    }
  }

  private final Component component;
  private final String name;
  private final PredicateSet hypotheses;
  private final StoredPredicate goal;
  private final Selection selection;
  private final Set<String> constants;
  private final Provenance provenance;

  /**
   * What the file says of where an obligation comes from.
   *
   * @param event the key of its event; empty if it has none
   * @param sources references to the elements that it is about
   * @param accurate false if Rodin left something out of the model because of errors
   */
  record Provenance(String event, List<String> sources, boolean accurate) {}

  Obligation(
      Component component,
      String name,
      PredicateSet hypotheses,
      StoredPredicate goal,
      Selection selection,
      Set<String> constants,
      Provenance provenance) {
    this.provenance = provenance;
    this.component = component;
    this.name = name;
    this.hypotheses = hypotheses;
    this.goal = goal;
    this.selection = selection;
    this.constants = constants;
  }

  public Component component() {
    return component;
  }

  /** Such as {@code open/inv3/INV}. */
  public String name() {
    return name;
  }

  /** The goal as the file has it. */
  public String goalText() {
    return goal.text();
  }

  /**
   * Parses those predicates that no other obligation has parsed yet, and drops the hypotheses that
   * cannot be read.
   *
   * @throws Deadline.Reached if the time runs out
   */
  public LoadedObligation load(Deadline deadline) throws UnreadableException {
    PredicateParser parser = component.project().parser();
    Parsed parsedGoal = goal.parsed(parser);
    if (!(parsedGoal instanceof Parsed.Readable readableGoal)) {
      throw new UnreadableException(
          component.file() + ":" + goal.line(), ((Parsed.Unreadable) parsedGoal).cause());
    }
    Set<StoredPredicate> selected = selection.among(hypotheses.chain());
    return new LoadedObligation(
        component,
        hypotheses.hypotheses(),
        selected,
        readableGoal,
        !isWellDefinedness(),
        constants,
        deadline);
  }

  /** The machine's variables and the event, as far as the files beside this one tell. */
  public Setting setting() {
    Story story = new Stories(component, name, goal.source()).story();
    return component
        .project()
        .checked(component.name())
        .map(machine -> machine.setting(name, story))
        .orElse(new Setting(Set.of(), Set.of(), List.of(), Set.of(), story));
  }

  /** The same for all the obligations of one event; empty for the others. */
  public String eventKey() {
    return provenance.event();
  }

  boolean isAccurate() {
    return provenance.accurate();
  }

  /**
   * The element of this component to look at first: a part of the event, the event, or a clause.
   */
  public Optional<Source> place() {
    return Stream.concat(provenance.sources().stream(), goal.source().stream())
        .map(Handle::parse)
        .filter(handle -> handle.component().equals(component.name()))
        .max(Comparator.comparing(Handle::isInEvent).thenComparing(handle -> handle.names().size()))
        .map(Handle::source);
  }

  /** The same for two obligations of a project exactly when they ask the same, in any build. */
  public String digest() {
    return Digests.of(hypotheses.digest(), name, goal.text());
  }

  /** Of a formula, a witness or a variant. */
  private boolean isWellDefinedness() {
    String kind = name.substring(name.lastIndexOf('/') + 1);
    return kind.equals("WD") || kind.equals("WWD") || kind.equals("VWD");
  }
}
