package org.setlog.eventb.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.setlog.eventb.explain.Setting;

/** The variables and events of a machine, from the file that Rodin's static checker wrote. */
final class CheckedMachine {
  private record Event(Map<String, String> parameters, List<String> actions) {}

  private static final String TYPE = XmlCursor.PREFIX + "type";

  /** The type of each carrier set, constant and variable, as text. */
  private final Map<String, String> types = new HashMap<>();

  private final Set<String> variables = new HashSet<>();
  private final Set<String> abstractVariables = new HashSet<>();
  private final Map<String, Event> events = new HashMap<>();

  private CheckedMachine() {}

  /** A file that is missing or damaged says nothing, which only makes an explanation poorer. */
  static CheckedMachine read(Folder folder, String file) {
    CheckedMachine machine = new CheckedMachine();
    try {
      XmlCursor xml = new XmlCursor(folder.read(file), folder.locate(file));
      if (xml.nextChild()) {
        machine.readMachine(xml);
      }
      return machine;
    } catch (IOException | InputException e) {
      return new CheckedMachine();
    }
  }

  /** For an obligation such as {@code open/inv3/INV}. */
  Setting setting(String obligation) {
    Optional<Event> found =
        events.keySet().stream()
            .filter(label -> obligation.startsWith(label + "/"))
            .max(Comparator.comparing(String::length))
            .map(events::get);
    return new Setting(
        variables,
        found.map(event -> event.parameters().keySet()).orElse(Set.of()),
        found.filter(event -> obligation.endsWith("/INV")).map(this::actions).orElse(List.of()),
        abstractVariables);
  }

  /** None unless all can be read: a variable must not be shown as unchanged for want of one. */
  private List<Assignment> actions(Event event) {
    FormulaFactory factory = FormulaFactory.getDefault();
    ITypeEnvironmentBuilder environment = factory.makeTypeEnvironment();
    List<Assignment> actions = new ArrayList<>();
    try {
      for (Map<String, String> declared : List.of(types, event.parameters())) {
        declared.forEach(
            (name, text) -> {
              IParseResult type = factory.parseType(text);
              if (!type.hasProblem()) {
                environment.addName(name, type.getParsedType());
              }
            });
      }
      for (String text : event.actions()) {
        IParseResult syntax = factory.parseAssignment(text, null);
        if (syntax.hasProblem()
            || syntax.getParsedAssignment().typeCheck(environment).hasProblem()) {
          return List.of();
        }
        actions.add(syntax.getParsedAssignment());
      }
    } catch (IllegalArgumentException | StackOverflowError e) {
      return List.of();
    }
    return actions;
  }

  private void readMachine(XmlCursor xml) throws InputException {
    while (xml.nextChild()) {
      if (is(xml, "scInternalContext")) {
        while (xml.nextChild()) {
          declare(xml, types);
          xml.leave();
        }
      } else if (is(xml, "scEvent")) {
        events.put(xml.required(XmlCursor.PREFIX + "label"), readEvent(xml));
      } else {
        if (is(xml, "scVariable")) {
          boolean gone = "false".equals(xml.optional(XmlCursor.PREFIX + "concrete"));
          (gone ? abstractVariables : variables).add(xml.required("name"));
          declare(xml, types);
        }
        xml.leave();
      }
    }
  }

  private static Event readEvent(XmlCursor xml) throws InputException {
    Event event = new Event(new HashMap<>(), new ArrayList<>());
    while (xml.nextChild()) {
      if (is(xml, "scAction")) {
        event.actions().add(xml.required(XmlCursor.PREFIX + "assignment"));
      } else if (is(xml, "scParameter")) {
        declare(xml, event.parameters());
      }
      xml.leave();
    }
    return event;
  }

  private static void declare(XmlCursor xml, Map<String, String> scope) throws InputException {
    String type = xml.optional(TYPE);
    if (type != null) {
      scope.put(xml.required("name"), type);
    }
  }

  private static boolean is(XmlCursor xml, String element) {
    return xml.element().equals(XmlCursor.PREFIX + element);
  }
}
