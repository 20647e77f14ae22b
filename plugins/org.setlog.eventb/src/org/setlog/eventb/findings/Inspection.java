package org.setlog.eventb.findings;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventb.core.ast.Predicate;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Search;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Texts;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.Assumptions;
import org.setlog.eventb.files.Contents;
import org.setlog.eventb.files.GuardedEvent;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.model.Source;

/**
 * Looks for what makes the proofs of one component mean less than they seem to: errors that Rodin
 * left out, and hypotheses that contradict each other. One thread at a time uses it.
 */
public final class Inspection {
  /** Nearly all hypotheses are consistent, so these searches nearly always run to their end. */
  private static final Search BRIEF = new Search(false, false, 12_000);

  /** All the machines of a project ask the same of their axioms, so that may take longer. */
  private static final Search FOR_AXIOMS = new Search(false, false, 48_000);

  /** Parsing takes milliseconds; this only bounds a pathological case. */
  private static final Duration LEAST_TO_PARSE = Duration.ofSeconds(2);

  private static final int MOST_NAMES = 12;
  private static final int LONGEST_NAME = 60;

  private final Clashes clashes;
  private final Contents contents;
  private final Duration limit;
  private final BooleanSupplier cancelled;
  private final Map<String, Finding> deadEvents = new LinkedHashMap<>();
  private final Set<String> followed = new HashSet<>();
  private @Nullable Finding contradiction;

  /** Parsing that overran its time once would do so for every event. */
  private boolean stuck;

  /** The limit is for each search. */
  public Inspection(Clashes clashes, Contents contents, Duration limit, BooleanSupplier cancelled) {
    this.clashes = clashes;
    this.contents = contents;
    this.limit = limit;
    this.cancelled = cancelled;
  }

  /** What needs no search: whether Rodin has generated the obligations of all that was written. */
  public static Optional<Finding> incompleteness(Contents contents) {
    Component component = contents.component();
    Optional<String> cause =
        contents.blank() && component.project().sourceOf(component.name()).isPresent()
            ? Optional.of("its .bpo file is blank, so none of its obligations is proved")
            : contents
                .inaccuracy()
                .map(what -> what + ", so the obligations are not those of the model as written");
    return cause.map(message -> Finding.incomplete(component.project(), component.name(), message));
  }

  /** Searches the axioms, the invariants, and then the guards of these events. */
  public void searchBriefly(List<GuardedEvent> events) {
    searchComponent(FOR_AXIOMS, BRIEF);
    Map<Predicate, Neighbourhood.Outline> outlines = new HashMap<>();
    for (GuardedEvent event : events) {
      Optional<LoadedObligation> loaded =
          contradiction == null ? load(Optional.of(event.guards())) : Optional.empty();
      if (loaded.isPresent()) {
        Neighbourhood near = new Neighbourhood(loaded.get().sequent(), outlines);
        Set<Predicate> clash = clashes.among(near.predicates(), Set.of(), BRIEF, limit, cancelled);
        if (clash.isEmpty()) {
          near.widen();
          clash = clashes.among(near.predicates(), Set.of(), BRIEF, limit, cancelled);
        }
        blame(event, loaded.get(), clash);
      }
    }
  }

  /** Searches the axioms and invariants until it finds values for them, or the time is up. */
  public void searchThoroughly() {
    searchComponent(Search.FULL, Search.FULL);
  }

  /** Follows up a proof that did not need its goal: the brief search may have missed the cause. */
  public void follow(Obligation obligation, Verdict.Proved proof) {
    String key = obligation.eventKey();
    if (!proof.goalUnused()
        || contradiction != null
        || deadEvents.containsKey(key)
        || !followed.add(key)) {
      return;
    }
    Set<Predicate> suspects =
        Attempts.within(timeToParse(), cancelled, obligation::load)
            .map(
                loaded ->
                    proof.needed().stream()
                        .map(predicates(loaded)::get)
                        .collect(Collectors.toSet()))
            .orElse(Set.of());
    Optional<GuardedEvent> event =
        contents.events().stream().filter(one -> one.key().equals(key)).findFirst();
    if (event.isEmpty()) {
      load(contents.all())
          .ifPresent(all -> blameComponent(all, search(all, suspects, Search.FULL)));
    } else {
      load(event.map(GuardedEvent::guards))
          .ifPresent(all -> blame(event.get(), all, search(all, suspects, Search.FULL)));
    }
  }

  /** The contradictions found so far. Where the component has one, every event is dead. */
  public List<Finding> findings() {
    Finding whole = contradiction;
    return whole != null ? List.of(whole) : List.copyOf(deadEvents.values());
  }

  private void searchComponent(Search ofAxioms, Search ofAll) {
    Optional<LoadedObligation> axioms =
        contradiction == null ? load(contents.axioms()) : Optional.empty();
    axioms.ifPresent(some -> blameComponent(some, search(some, Set.of(), ofAxioms)));
    if (contradiction == null) {
      load(contents.all())
          .filter(
              all -> predicates(all).size() > axioms.map(some -> predicates(some).size()).orElse(0))
          .ifPresent(all -> blameComponent(all, search(all, Set.of(), ofAll)));
    }
  }

  private Set<Predicate> search(
      LoadedObligation hypotheses, Set<Predicate> suspects, Search search) {
    return clashes.among(predicates(hypotheses), suspects, search, limit, cancelled);
  }

  private void blame(GuardedEvent event, LoadedObligation hypotheses, Set<Predicate> clash) {
    if (clash.isEmpty() || isWithin(contents.all(), clash)) {
      blameComponent(hypotheses, clash);
      return;
    }
    String message =
        "%s can never fire: its guards contradict the axioms, the invariants or each other (%s), so whatever is proved of it is empty"
            .formatted(
                event.label().map(label -> "the event " + label).orElse("an event"),
                names(hypotheses, clash));
    List<String> obligations = event.obligations().stream().map(Obligation::name).toList();
    deadEvents.put(
        event.key(),
        finding(
            Finding.Kind.DEAD_EVENT,
            message,
            event.source().or(() -> place(hypotheses, clash)),
            obligations));
  }

  private void blameComponent(LoadedObligation hypotheses, Set<Predicate> clash) {
    if (!clash.isEmpty()) {
      boolean ofAxioms = isWithin(contents.axioms(), clash);
      contradiction =
          finding(
              ofAxioms ? Finding.Kind.CONTRADICTORY_AXIOMS : Finding.Kind.CONTRADICTORY_INVARIANTS,
              "the %s contradict each other (%s), so whatever is proved from them is empty"
                  .formatted(
                      ofAxioms ? "axioms" : "axioms and invariants", names(hypotheses, clash)),
              place(hypotheses, clash),
              List.of());
    }
  }

  private Finding finding(
      Finding.Kind kind, String message, Optional<Source> place, List<String> obligations) {
    Component component = contents.component();
    Project project = component.project();
    return new Finding(
        kind,
        project.name(),
        component.name(),
        message,
        place.or(() -> project.sourceOf(component.name())),
        obligations);
  }

  private static IntStream positions(LoadedObligation hypotheses, Set<Predicate> clash) {
    return clash.stream().mapToInt(predicates(hypotheses)::indexOf).sorted();
  }

  private static String names(LoadedObligation hypotheses, Set<Predicate> clash) {
    return Texts.few(
        positions(hypotheses, clash)
            .mapToObj(hypotheses::name)
            .map(name -> Texts.cut(name, LONGEST_NAME))
            .toList(),
        MOST_NAMES);
  }

  /** The last one that the user wrote in this component is the likeliest to be new. */
  private static Optional<Source> place(LoadedObligation hypotheses, Set<Predicate> clash) {
    return positions(hypotheses, clash)
        .mapToObj(hypotheses::ownSource)
        .flatMap(Optional::stream)
        .reduce((earlier, later) -> later);
  }

  private boolean isWithin(Optional<Assumptions> assumptions, Set<Predicate> clash) {
    return load(assumptions).filter(some -> predicates(some).containsAll(clash)).isPresent();
  }

  private Optional<LoadedObligation> load(Optional<Assumptions> assumptions) {
    if (stuck || assumptions.isEmpty()) {
      return Optional.empty();
    }
    Optional<LoadedObligation> loaded =
        Attempts.within(timeToParse(), cancelled, assumptions.get()::absurdity);
    stuck = loaded.isEmpty();
    return loaded;
  }

  private Duration timeToParse() {
    return Collections.max(List.of(limit, LEAST_TO_PARSE));
  }

  private static List<Predicate> predicates(LoadedObligation loaded) {
    return loaded.sequent().hypotheses().stream().map(Sequent.Hypothesis::predicate).toList();
  }
}
