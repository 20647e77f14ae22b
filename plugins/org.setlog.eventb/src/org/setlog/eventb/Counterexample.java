package org.setlog.eventb;

import java.util.List;

/** Values for a sequent's identifiers; those that the goal mentions come first. */
public record Counterexample(List<Binding> bindings) {
  /** An identifier and its value in Event-B notation. */
  public record Binding(String name, String value, boolean inGoal) {}
}
