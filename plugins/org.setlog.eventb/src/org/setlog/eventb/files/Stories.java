package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IParseResult;
import org.setlog.eventb.Texts;
import org.setlog.eventb.explain.Quote;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.files.Labels.Label;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.model.Event;

/** Says in the model's own words what the failure of one obligation means. */
final class Stories {
  private static final int LONGEST_QUOTE = 2000;

  private final Project project;
  private final String component;
  private final String name;
  private final String kind;
  private final Optional<CheckedFile> machine;
  private final Optional<Element> event;
  private final Optional<String> subject;
  private final Set<String> mentioned = new HashSet<>();

  /** The subject is a reference to the element that the goal comes from. */
  Stories(Component component, String name, Optional<String> subject) {
    this.project = component.project();
    this.component = component.name();
    this.name = name;
    this.kind = name.substring(name.lastIndexOf('/') + 1);
    this.machine = project.checked(this.component);
    this.event = machine.flatMap(file -> file.eventOf(name));
    this.subject = subject;
  }

  Story story() {
    Optional<Quote> quote = subject.flatMap(source -> quote(source, checkedForm(source)));
    List<Story.Passage> passages = event.map(this::passages).orElse(List.of());
    boolean tellsGoal = quote.isPresent() && Set.of("GRD", "SIM", "EQL", "THM").contains(kind);
    return new Story(
        Texts.cut(failure(quote), LONGEST_QUOTE),
        quote,
        passages,
        Set.copyOf(mentioned),
        tellsGoal);
  }

  private Optional<Element> checkedForm(String source) {
    Handle handle = Handle.parse(source);
    return machine
        .flatMap(file -> file.checkedFormOf(handle))
        .or(() -> project.checked(handle.component()).flatMap(file -> file.checkedFormOf(handle)));
  }

  /** An obligation about a guard may rely on the guards before it, and on nothing after it. */
  private List<Story.Passage> passages(Element checked) {
    List<Element> guards = checked.all("scGuard");
    List<Element> before =
        guards.stream()
            .takeWhile(
                guard -> !Set.of("WD", "THM").contains(kind) || !guard.label().equals(label()))
            .toList();
    List<Story.Passage> passages = new ArrayList<>(List.of(passage("guards", before)));
    if (before.size() == guards.size()) {
      passages.add(passage("witnesses", checked.all("scWitness")));
      passages.add(passage("actions", checked.all("scAction")));
    }
    return passages.stream().filter(passage -> !passage.quotes().isEmpty()).toList();
  }

  private Story.Passage passage(String heading, List<Element> parts) {
    return new Story.Passage(
        heading,
        parts.stream()
            .flatMap(part -> quote(part.source().orElse(""), Optional.of(part)).stream())
            .toList());
  }

  /** The source may have been edited since the build. Then the checked text is what was proved. */
  private Optional<Quote> quote(String source, Optional<Element> checked) {
    Optional<Label> written = project.labels().of(source);
    String text = written.map(Label::formula).orElse("");
    Optional<Formula<?>> parsed = parse(text);
    if (checked.isPresent()) {
      Optional<Formula<?>> built = parse(checked.get().formula());
      if (text.isEmpty() || !parsed.map(Object::toString).equals(built.map(Object::toString))) {
        text = built.map(Object::toString).orElse(checked.get().formula());
        parsed = parse(text);
      }
    }
    if (text.isBlank()) {
      return Optional.empty();
    }
    parsed.ifPresent(formula -> mentioned.addAll(identifiers(formula)));
    String label = checked.map(Element::label).or(() -> written.map(Label::text)).orElse("");
    Optional<Handle> handle =
        Optional.of(Handle.parse(source)).filter(each -> !each.names().isEmpty());
    boolean foreign =
        subject.equals(Optional.of(source))
            && handle.filter(each -> !each.component().equals(component)).isPresent();
    return Optional.of(
        new Quote(
            foreign ? handle.get().component() + "/" + label : label,
            Texts.cut(text.strip().replaceAll("\\s+", " "), LONGEST_QUOTE),
            handle.map(Handle::source)));
  }

  private static Optional<Formula<?>> parse(String text) {
    if (text.isEmpty() || FormulaLimits.excess(text).isPresent()) {
      return Optional.empty();
    }
    FormulaFactory factory = FormulaFactory.getDefault();
    IParseResult result = factory.parsePredicate(text, null);
    if (!result.hasProblem()) {
      return Optional.of(result.getParsedPredicate());
    }
    result = factory.parseAssignment(text, null);
    if (!result.hasProblem()) {
      return Optional.of(result.getParsedAssignment());
    }
    result = factory.parseExpression(text, null);
    return result.hasProblem() ? Optional.empty() : Optional.of(result.getParsedExpression());
  }

  /** Not a variable that an action only overwrites: its old value plays no part. */
  private static List<String> identifiers(Formula<?> formula) {
    return names(
        formula instanceof Assignment action
            ? action.getUsedIdentifiers()
            : formula.getSyntacticallyFreeIdentifiers());
  }

  private static List<String> names(FreeIdentifier[] identifiers) {
    return Stream.of(identifiers).map(FreeIdentifier::getName).toList();
  }

  private String eventLabel() {
    boolean ofEvent =
        name.indexOf('/') != name.lastIndexOf('/') || Set.of("VAR", "NAT", "MRG").contains(kind);
    return event
        .map(Element::label)
        .orElse(ofEvent ? name.substring(0, Math.max(0, name.indexOf('/'))) : "");
  }

  /** What the name has between the event and the kind. */
  private String label() {
    int start = eventLabel().isEmpty() ? 0 : eventLabel().length() + 1;
    return name.substring(start, Math.max(start, name.lastIndexOf('/')));
  }

  private String failure(Optional<Quote> quote) {
    String actor = eventLabel();
    String part = actor.isEmpty() ? label() : label() + " of " + actor;
    return switch (kind) {
      case "INV" ->
          actor
              + (actor.equals(Event.INITIALISATION) ? " does not establish" : " can break")
              + " the invariant "
              + label();
      case "GRD" ->
          actor
              + " can fire although the guard "
              + label()
              + variablesIn(quote)
              + " of "
              + abstractEvent()
              + " is false";
      case "SIM" ->
          actor
              + " does not do"
              + assignedBy(quote)
              + " what the action "
              + label()
              + " of "
              + abstractEvent()
              + " does";
      case "MRG" -> actor + " can fire although none of the abstract events that it merges can";
      case "EQL" -> actor + " changes " + label() + ", which its abstraction leaves as it is";
      case "FIS" -> "the action " + part + " can have no possible result";
      case "WFIS" -> "no value fits the witness " + part;
      case "WD" -> part + " is not well defined";
      case "WWD" -> "the witness " + part + " is not well defined";
      case "THM" -> "the theorem " + part + " does not follow";
      case "VAR" -> actor + " does not decrease the variant";
      case "NAT" -> "the variant can be negative when " + actor + " fires";
      case "FIN" -> "the variant can be infinite";
      case "VWD" -> "the variant is not well defined";
      default -> "";
    };
  }

  private String variablesIn(Optional<Quote> guard) {
    Set<String> variables = machine.map(CheckedFile::variableNames).orElse(Set.of());
    List<String> found =
        guard.flatMap(quote -> parse(quote.text())).stream()
            .flatMap(formula -> identifiers(formula).stream())
            .filter(variables::contains)
            .toList();
    return found.isEmpty() ? "" : " (on " + String.join(", ", found) + ")";
  }

  private static String assignedBy(Optional<Quote> action) {
    return action.flatMap(quote -> parse(quote.text())).orElse(null)
            instanceof Assignment assignment
        ? " to " + String.join(", ", names(assignment.getAssignedIdentifiers()))
        : "";
  }

  private String abstractEvent() {
    Optional<Handle> part = subject.map(Handle::parse).filter(Handle::isInEvent);
    return part.map(
            handle -> project.labels().allIn(handle.file()).get(handle.names().subList(0, 1)))
        .map(label -> "the abstract event " + label.component() + "/" + label.text())
        .orElse("its abstract event");
  }
}
