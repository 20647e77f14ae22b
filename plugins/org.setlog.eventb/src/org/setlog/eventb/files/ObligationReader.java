package org.setlog.eventb.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.files.Project.Component;

/** Reads one {@code .bpo} file, and then resolves its references, which may point forward. */
final class ObligationReader {
  private static final String FILE = XmlCursor.PREFIX + "poFile";
  private static final String SEQUENT = XmlCursor.PREFIX + "poSequent";
  private static final String SET = XmlCursor.PREFIX + "poPredicateSet";
  private static final String IDENTIFIER = XmlCursor.PREFIX + "poIdentifier";
  private static final String PREDICATE = XmlCursor.PREFIX + "poPredicate";
  private static final String HINT = XmlCursor.PREFIX + "poSelHint";
  private static final String ORIGIN = XmlCursor.PREFIX + "poSource";
  private static final String NAME = "name";
  private static final String PARENT = XmlCursor.PREFIX + "parentSet";
  private static final String TYPE = XmlCursor.PREFIX + "type";
  private static final String TEXT = XmlCursor.PREFIX + "predicate";
  private static final String SOURCE = XmlCursor.PREFIX + "source";
  private static final String HINT_FIRST = XmlCursor.PREFIX + "poSelHintFst";
  private static final String HINT_SECOND = XmlCursor.PREFIX + "poSelHintSnd";

  /** The set in which Rodin declares the carrier sets and constants that a component sees. */
  private static final List<String> CONTEXTS = List.of("CTXHYP");

  /** The same for a context, whose own constants join those that it extends. */
  private static final List<String> ABSTRACTIONS = List.of("ABSHYP");

  /** The set that has all the axioms and invariants. */
  private static final List<String> EVERYTHING = List.of("ALLHYP");

  /** The sets with an event's parameters, and with all its guards. The event's key follows. */
  private static final String PARAMETERS = "EVTIDENT";

  private static final String GUARDS = "EVTALLHYP";

  private record Link(String parent, int line) {}

  private record Hint(String first, @Nullable String second) {}

  private record Draft(
      String name,
      PredicateSet set,
      StoredPredicate goal,
      List<Hint> hints,
      List<String> sources,
      boolean accurate) {}

  private final Component component;
  private final String location;
  private final Map<List<String>, PredicateSet> sets = new LinkedHashMap<>();
  private final Map<List<String>, StoredPredicate> hypotheses = new HashMap<>();
  private final Map<PredicateSet, Link> unlinked = new LinkedHashMap<>();
  private final Map<String, List<String>> references = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>();
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  ObligationReader(Component component) {
    this.component = component;
    this.location = component.location();
  }

  Contents read(XmlCursor xml) throws InputException {
    if (!xml.nextChild() || !xml.element().equals(FILE)) {
      throw fault(xml.line(), "not a file of proof obligations: the root is not " + FILE);
    }
    while (xml.nextChild()) {
      switch (xml.element()) {
        case SET -> readSet(xml, List.of(), new PredicateSet());
        case SEQUENT -> readSequent(xml);
        default -> xml.leave();
      }
    }
    xml.leave();
    for (PredicateSet set : List.copyOf(unlinked.keySet())) {
      link(set);
    }
    return contents(obligations());
  }

  private List<Obligation> obligations() {
    PredicateSet contexts = sets.getOrDefault(CONTEXTS, sets.get(ABSTRACTIONS));
    Set<String> constants = contexts == null ? Set.of() : Set.copyOf(contexts.identifiers());
    Map<PredicateSet, String> events = new HashMap<>();
    setsStartingWith(PARAMETERS).forEach((key, set) -> events.put(set, key));
    List<Obligation> obligations = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      String event =
          events.isEmpty()
              ? ""
              : draft.set().chain().stream()
                  .filter(events::containsKey)
                  .map(events::get)
                  .findFirst()
                  .orElse("");
      obligations.add(
          new Obligation(
              component,
              draft.name(),
              draft.set(),
              draft.goal(),
              resolve(draft.hints()),
              constants,
              new Obligation.Provenance(event, draft.sources(), draft.accurate())));
    }
    return obligations;
  }

  private Contents contents(List<Obligation> obligations) {
    Set<String> theorems =
        drafts.values().stream()
            .filter(draft -> draft.name().endsWith("/THM"))
            .flatMap(draft -> draft.goal().source().stream())
            .collect(Collectors.toSet());
    Optional<PredicateSet> all = firstOf(List.of(EVERYTHING, ABSTRACTIONS, CONTEXTS));
    Optional<PredicateSet> axioms = firstOf(List.of(CONTEXTS)).or(() -> all);
    Map<String, List<Obligation>> byEvent =
        obligations.stream().collect(Collectors.groupingBy(Obligation::eventKey));
    List<GuardedEvent> events = new ArrayList<>();
    setsStartingWith(GUARDS)
        .forEach(
            (key, guards) -> {
              PredicateSet base = sets.get(List.of(PARAMETERS + key));
              if (base != null && guards.hypotheses().size() > base.hypotheses().size()) {
                Assumptions assumed = new Assumptions(component, guards, base, theorems);
                events.add(
                    new GuardedEvent(
                        component, key, assumed, byEvent.getOrDefault(key, List.of())));
              }
            });
    return new Contents(
        component,
        obligations,
        axioms.map(set -> new Assumptions(component, set, null, theorems)),
        all.map(set -> new Assumptions(component, set, null, theorems)),
        events,
        sets.isEmpty());
  }

  private Optional<PredicateSet> firstOf(List<List<String>> names) {
    return names.stream().filter(sets::containsKey).map(sets::get).findFirst();
  }

  /** Those that belong to no obligation, by the rest of their names. */
  private Map<String, PredicateSet> setsStartingWith(String prefix) {
    Map<String, PredicateSet> found = new LinkedHashMap<>();
    sets.forEach(
        (path, set) -> {
          if (path.size() == 1 && path.get(0).startsWith(prefix)) {
            found.put(path.get(0).substring(prefix.length()), set);
          }
        });
    return found;
  }

  private void readSequent(XmlCursor xml) throws InputException {
    String name = xml.required(NAME);
    int line = xml.line();
    if (drafts.containsKey(name)) {
      throw fault(line, "a second obligation is named " + name);
    }
    PredicateSet set = new PredicateSet();
    boolean accurate = !xml.isInaccurate();
    List<String> sources = new ArrayList<>();
    int setCount = 0;
    List<StoredPredicate> goals = new ArrayList<>();
    List<Hint> hints = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.element().equals(SET)) {
        setCount++;
        readSet(xml, List.of(name), set);
        continue;
      }
      if (xml.element().equals(PREDICATE)) {
        goals.add(predicate(xml, set));
      } else if (xml.element().equals(HINT)) {
        hints.add(new Hint(xml.required(HINT_FIRST), xml.optional(HINT_SECOND)));
      } else if (xml.element().equals(ORIGIN)) {
        Stream.ofNullable(xml.optional(SOURCE)).map(this::shared).forEach(sources::add);
      }
      xml.leave();
    }
    if (setCount != 1 || goals.size() != 1) {
      throw fault(line, "obligation " + name + " must have one set of hypotheses and one goal");
    }
    drafts.put(name, new Draft(name, set, goals.get(0), hints, sources, accurate));
  }

  private void readSet(XmlCursor xml, List<String> owner, PredicateSet set) throws InputException {
    List<String> path = append(owner, xml.required(NAME));
    if (sets.put(path, set) != null) {
      throw fault(xml.line(), "a second set of hypotheses is named " + String.join("/", path));
    }
    String parent = xml.optional(PARENT);
    if (parent != null) {
      unlinked.put(set, new Link(parent, xml.line()));
    }
    while (xml.nextChild()) {
      if (xml.element().equals(PREDICATE)) {
        StoredPredicate hypothesis = predicate(xml, set);
        set.add(hypothesis);
        hypotheses.put(append(path, xml.required(NAME)), hypothesis);
      } else if (xml.element().equals(IDENTIFIER)) {
        String identifier = shared(xml.required(NAME));
        if (!set.declare(identifier, shared(xml.required(TYPE)))) {
          throw fault(xml.line(), identifier + " is declared with two types");
        }
      }
      xml.leave();
    }
  }

  private StoredPredicate predicate(XmlCursor xml, PredicateSet scope) throws InputException {
    String source = xml.optional(SOURCE);
    return new StoredPredicate(
        shared(xml.required(TEXT)),
        source == null ? null : shared(source),
        scope,
        location,
        xml.line());
  }

  /** Gives the set and its ancestors their parents, from the root down. */
  private void link(PredicateSet start) throws InputException {
    Deque<PredicateSet> pending = new ArrayDeque<>();
    Set<PredicateSet> seen = new HashSet<>();
    PredicateSet above = start;
    for (Link link = unlinked.get(above); link != null; link = unlinked.get(above)) {
      if (!seen.add(above)) {
        throw fault(link.line(), "this set of hypotheses is its own ancestor");
      }
      pending.push(above);
      above = sets.get(names(link.parent()));
      if (above == null) {
        throw fault(link.line(), "the parent set is not in the file: " + link.parent());
      }
    }
    for (PredicateSet set : pending) {
      int line = unlinked.remove(set).line();
      for (String identifier : set.identifiers()) {
        String outer = above.typeOf(identifier);
        if (outer != null && !outer.equals(set.typeOf(identifier))) {
          throw fault(line, identifier + " is declared with two types");
        }
      }
      set.extend(above);
      above = set;
    }
  }

  /** A hint only guides the search, so one that leads nowhere is ignored. */
  private Selection resolve(List<Hint> hints) {
    List<StoredPredicate> singles = new ArrayList<>();
    List<Selection.Range> ranges = new ArrayList<>();
    for (Hint hint : hints) {
      String second = hint.second();
      if (second == null) {
        StoredPredicate single = hypotheses.get(names(hint.first()));
        if (single != null) {
          singles.add(single);
        }
      } else {
        PredicateSet after = sets.get(names(hint.first()));
        PredicateSet last = sets.get(names(second));
        if (after != null && last != null) {
          ranges.add(new Selection.Range(after, last));
        }
      }
    }
    return new Selection(singles, ranges);
  }

  private List<String> names(String reference) {
    return references.computeIfAbsent(reference, text -> Handle.parse(text).names());
  }

  /** One copy of each text: a file repeats most of them many times. */
  private String shared(String text) {
    String earlier = strings.putIfAbsent(text, text);
    return earlier == null ? text : earlier;
  }

  private static List<String> append(List<String> path, String name) {
    List<String> longer = new ArrayList<>(path);
    longer.add(name);
    return longer;
  }

  private InputException fault(int line, String cause) {
    return new InputException(location, line, cause);
  }
}
