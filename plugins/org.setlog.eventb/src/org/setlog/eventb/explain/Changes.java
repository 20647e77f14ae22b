package org.setlog.eventb.explain;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.eventb.Valuation;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Value;

/** Carries out an event's actions on the values. */
final class Changes {
  private final Valuation values;
  private final Evaluator evaluator;
  private final Pictures pictures;

  Changes(Valuation values, Deadline deadline) {
    this.values = values;
    this.evaluator = new Evaluator(values.model(), deadline, GoalTree.STEPS);
    this.pictures = new Pictures(values);
  }

  List<Change> of(Setting setting, Relevance relevance) {
    if (setting.actions().isEmpty()) {
      return List.of();
    }
    Map<String, Change> changes = new LinkedHashMap<>();
    for (Assignment action : setting.actions()) {
      FreeIdentifier[] assigned = action.getAssignedIdentifiers();
      for (int i = 0; i < assigned.length; i++) {
        Optional<Value> after =
            action instanceof BecomesEqualTo equal
                ? evaluator.valueOf(Valuation.term(equal.getExpressions()[i]))
                : values.valueOf(assigned[i].withPrime());
        changes.put(assigned[i].getName(), assigned(assigned[i], after));
      }
    }
    for (FreeIdentifier identifier : values.identifiers()) {
      if (identifier.isPrimed() && setting.isVariable(identifier.withoutPrime().getName())) {
        FreeIdentifier variable = identifier.withoutPrime();
        changes.putIfAbsent(variable.getName(), assigned(variable, values.valueOf(identifier)));
      }
    }
    for (FreeIdentifier identifier : values.identifiers()) {
      String name = identifier.getName();
      if (setting.variables().contains(name) && !changes.containsKey(name)) {
        Optional<Shown> kept = values.valueOf(identifier).map(pictures::of);
        changes.put(name, new Change(name, kept, kept, false, relevance.isMentioned(name)));
      }
    }
    return changes.values().stream()
        .filter(change -> change.before().isPresent() || change.after().isPresent())
        .sorted(Comparator.comparing(Change::changed).thenComparing(Change::relevant).reversed())
        .toList();
  }

  private Change assigned(FreeIdentifier variable, Optional<Value> after) {
    Optional<Value> before = values.valueOf(variable);
    if (before.isEmpty() || after.isEmpty()) {
      return new Change(
          variable.getName(), before.map(pictures::of), after.map(pictures::of), true, true);
    }
    Term same = Term.of(Op.EQUAL, before.get().toTerm(), after.get().toTerm());
    return new Change(
        variable.getName(),
        Optional.of(pictures.of(before.get(), after.get())),
        Optional.of(pictures.of(after.get(), before.get())),
        evaluator.judgeAsTotal(same) != Truth.TRUE,
        true);
  }
}
