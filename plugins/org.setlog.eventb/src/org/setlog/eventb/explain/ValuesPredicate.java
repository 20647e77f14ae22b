package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.eventb.Valuation;
import org.setlog.logic.Sort;
import org.setlog.logic.values.Value;

/** Writes all the values as one predicate, whose free identifiers are the model's own. */
final class ValuesPredicate {
  private ValuesPredicate() {}

  /** An ∃ declares the elements that have only a number for a name. */
  static String of(Valuation values) {
    List<String> numbered = new ArrayList<>();
    List<String> facts = new ArrayList<>();
    for (Sort carrier : values.model().carrierSizes().keySet()) {
      if (values.identifiers().stream().anyMatch(one -> one.getName().equals(carrier.toString()))) {
        StringBuilder partition = new StringBuilder("partition(").append(carrier);
        for (Value.Element element : values.elementsOf(carrier).orElseThrow()) {
          partition.append(", {").append(values.print(element)).append('}');
          if (!values.isNamed(element)) {
            numbered.add(values.print(element));
          }
        }
        facts.add(partition + ")");
      }
    }
    for (FreeIdentifier identifier : values.identifiers()) {
      String name = identifier.getName();
      if (!identifier.isATypeExpression()) {
        values
            .valueOf(identifier)
            .map(values::print)
            .filter(text -> !text.equals(name))
            .ifPresent(text -> facts.add(name + " = " + text));
      }
    }
    String body = facts.isEmpty() ? "⊤" : String.join(" ∧ ", facts);
    return numbered.isEmpty() ? body : "∃" + String.join(",", numbered) + "·" + body;
  }
}
