package org.setlog.eventb.explain;

import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Assignment;

/**
 * What a sequent does not say of its identifiers and its event.
 *
 * @param variables the variables of the machine itself
 * @param parameters the event's parameters
 * @param actions the event's type-checked assignments, for an obligation about their effect only
 * @param abstractVariables variables that only an abstraction has; the event may change them
 *     without an action of its own
 */
public record Setting(
    Set<String> variables,
    Set<String> parameters,
    List<Assignment> actions,
    Set<String> abstractVariables,
    Story story) {
  public static final Setting NONE = new Setting(Set.of(), Set.of(), List.of());

  /** Copies the collections. */
  public Setting {
    variables = Set.copyOf(variables);
    parameters = Set.copyOf(parameters);
    actions = List.copyOf(actions);
    abstractVariables = Set.copyOf(abstractVariables);
  }

  /** For a machine in which no variable disappears. */
  public Setting(Set<String> variables, Set<String> parameters, List<Assignment> actions) {
    this(variables, parameters, actions, Set.of(), Story.NONE);
  }

  boolean isVariable(String name) {
    return variables.contains(name) || abstractVariables.contains(name);
  }
}
