package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Valuation;

/**
 * Sorts the values of a sequent's identifiers by their kind, and leaves out the carrier sets and
 * constants that play no part.
 */
final class Groups {
  private Groups() {}

  static List<Group> of(Valuation values, Sequent sequent, Setting setting, Relevance relevance) {
    Pictures pictures = new Pictures(values);
    Map<Group.Kind, List<Entry>> entries = new TreeMap<>();
    for (FreeIdentifier identifier : values.identifiers()) {
      String name = identifier.getName();
      Group.Kind kind = kindOf(identifier, sequent, setting);
      if ((kind == Group.Kind.SETS || kind == Group.Kind.CONSTANTS)
          && !relevance.playsAPart(name)) {
        continue;
      }
      Optional<Shown> shown = values.valueOf(identifier).map(pictures::of);
      if (shown.isPresent() && !shown.get().text().equals(name)) {

        entries
            .computeIfAbsent(kind, key -> new ArrayList<>())
            .add(
                new Entry(
                    name, shown.get(), relevance.isMentioned(name), relevance.playsAPart(name)));
      }
    }
    entries.values().forEach(group -> group.sort(Comparator.comparing(entry -> !entry.relevant())));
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
