package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Valuation;

/** Sorts the values of a sequent's identifiers by their kind. */
final class Groups {
  private Groups() {}

  static List<Group> of(Valuation values, Sequent sequent, Setting setting) {
    Pictures pictures = new Pictures(values);
    Map<Group.Kind, List<Entry>> entries = new TreeMap<>();
    for (FreeIdentifier identifier : values.identifiers()) {
      String name = identifier.getName();
      Optional<Shown> shown = values.valueOf(identifier).map(pictures::of);
      if (shown.isPresent() && !shown.get().text().equals(name)) {
        Group.Kind kind = kindOf(identifier, sequent, setting);
        boolean relevant = values.inGoal(name) || kind == Group.Kind.PARAMETERS;
        entries
            .computeIfAbsent(kind, key -> new ArrayList<>())
            .add(new Entry(name, shown.get(), relevant));
      }
    }
    // The goal's identifiers are the first of all, so each group is in order.
    return entries.entrySet().stream()
        .map(group -> new Group(group.getKey(), List.copyOf(group.getValue())))
        .toList();
  }

  private static Group.Kind kindOf(FreeIdentifier identifier, Sequent sequent, Setting setting) {
    String name = (identifier.isPrimed() ? identifier.withoutPrime() : identifier).getName();
    if (identifier.isATypeExpression()) {
      return Group.Kind.SETS;
    }
    if (setting.isVariable(name)) {
      return Group.Kind.VARIABLES;
    }
    if (setting.parameters().contains(name)) {
      return Group.Kind.PARAMETERS;
    }
    return sequent.constants().contains(name) ? Group.Kind.CONSTANTS : Group.Kind.OTHER;
  }
}
