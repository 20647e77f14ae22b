package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.eventb.explain.Setting;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.model.Action;
import org.setlog.eventb.model.Clause;
import org.setlog.eventb.model.Context;
import org.setlog.eventb.model.Event;
import org.setlog.eventb.model.Machine;

/** A machine as Rodin's static checker wrote it. Its formulas are parsed only when asked for. */
record CheckedFile(String name, Element root) {
  /** A reference to another machine, and the file and line that hold it. */
  record Link(String target, String place) {}

  static CheckedFile of(Folder folder, String machine) throws InputException {
    return new CheckedFile(
        machine,
        folder.parse(
            machine + FileNames.CHECKED_MACHINE, xml -> Element.root(xml, "scMachineFile")));
  }

  Optional<Link> abstraction() throws InputException {
    List<Element> links = root.all("scRefinesMachine");
    if (links.isEmpty()) {
      return Optional.empty();
    }
    Element link = links.get(0);
    String target = FileNames.stem(Handle.parse(link.get("scTarget")).file());
    return Optional.of(new Link(target, link.location() + ":" + link.line()));
  }

  Machine machine() throws InputException {
    Scope scope = scope();
    List<Context> contexts = new ArrayList<>();
    for (Element context : root.all("scInternalContext")) {
      contexts.add(context(context.get("name"), context, scope));
    }
    List<Event> events = new ArrayList<>();
    for (Element event : root.all("scEvent")) {
      events.add(event(event, scope));
    }
    return new Machine(
        name,
        contexts,
        scope.identifiers(variables(true)),
        scope.identifiers(variables(false)),
        clauses(root.all("scInvariant"), name, scope),
        events,
        !root.has("accurate", "false")
            && root.all("scEvent").stream().noneMatch(event -> event.has("accurate", "false")));
  }

  /** For an obligation such as {@code open/inv3/INV}. */
  Optional<Element> eventOf(String obligation) {
    return root.all("scEvent").stream()
        .filter(each -> obligation.startsWith(each.label() + "/"))
        .max(Comparator.comparing(each -> each.label().length()));
  }

  Setting setting(String obligation, Story story) {
    Optional<Element> event = eventOf(obligation);
    boolean onEffect = Stream.of("/INV", "/SIM", "/EQL", "/VAR").anyMatch(obligation::endsWith);
    return new Setting(
        names(variables(true)),
        event.map(each -> names(each.all("scParameter"))).orElse(Set.of()),
        event.filter(each -> onEffect).map(this::assignments).orElse(List.of()),
        names(variables(false)),
        story);
  }

  /** Those of the machine and of its abstractions. */
  Set<String> variableNames() {
    return names(root.all("scVariable"));
  }

  /** What Rodin made of the element that the user wrote. */
  Optional<Element> checkedFormOf(Handle written) {
    return root.flattened()
        .filter(element -> element.source().map(Handle::parse).filter(written::isSame).isPresent())
        .findFirst();
  }

  /** None unless all can be read: a variable must not be shown as unchanged for want of one. */
  private List<Assignment> assignments(Element event) {
    try {
      return actions(event, scope().with(event.all("scParameter"))).stream()
          .map(Action::assignment)
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  private Scope scope() throws InputException {
    List<Element> declarations = new ArrayList<>();
    List<Element> holders = new ArrayList<>(root.all("scInternalContext"));
    holders.add(root);
    for (String kind : List.of("scCarrierSet", "scConstant", "scVariable")) {
      holders.forEach(holder -> declarations.addAll(holder.all(kind)));
    }
    return Scope.empty().with(declarations);
  }

  private List<Element> variables(boolean concrete) {
    return root.all("scVariable").stream()
        .filter(variable -> variable.has("concrete", "false") != concrete)
        .toList();
  }

  private static Context context(String name, Element context, Scope scope) throws InputException {
    return new Context(
        name,
        scope.identifiers(context.all("scCarrierSet")),
        scope.identifiers(context.all("scConstant")),
        clauses(context.all("scAxiom"), name, scope));
  }

  private Event event(Element event, Scope outer) throws InputException {
    Scope scope = outer.with(event.all("scParameter"));
    List<FreeIdentifier> parameters = scope.identifiers(event.all("scParameter"));
    List<Clause> witnesses = new ArrayList<>();
    for (Element witness : event.all("scWitness")) {
      String label = witness.get("label");
      scope
          .witness(witness)
          .ifPresent(predicate -> witnesses.add(new Clause(name, label, predicate, false)));
    }
    return new Event(
        event.get("label"),
        parameters,
        clauses(event.all("scGuard"), name, scope),
        actions(event, scope),
        witnesses);
  }

  private List<Action> actions(Element event, Scope scope) throws InputException {
    List<Action> actions = new ArrayList<>();
    for (Element action : event.all("scAction")) {
      actions.add(new Action(author(action, name), action.label(), scope.assignment(action)));
    }
    return actions;
  }

  private static List<Clause> clauses(List<Element> elements, String holder, Scope scope)
      throws InputException {
    List<Clause> clauses = new ArrayList<>();
    for (Element element : elements) {
      clauses.add(
          new Clause(
              author(element, holder),
              element.get("label"),
              scope.predicate(element),
              element.has("theorem", "true")));
    }
    return clauses;
  }

  private static String author(Element element, String holder) {
    return element.source().map(source -> Handle.parse(source).component()).orElse(holder);
  }

  private static Set<String> names(List<Element> elements) {
    return elements.stream()
        .map(element -> element.attributes().getOrDefault("name", ""))
        .collect(Collectors.toSet());
  }
}
