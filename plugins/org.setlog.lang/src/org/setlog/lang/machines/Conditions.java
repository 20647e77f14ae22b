package org.setlog.lang.machines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.lang.types.Terms;

/** Generates the verification conditions of a machine. */
final class Conditions {
  private final Machine machine;
  private final List<Condition> all = new ArrayList<>();

  private Conditions(Machine machine) {
    this.machine = machine;
  }

  static List<Condition> of(Machine machine) {
    Conditions conditions = new Conditions(machine);
    conditions.generate();
    return conditions.all;
  }

  /** For each invariant, that every initial state satisfies it, which Event-B would demand. */
  static List<Condition> establishment(Machine machine) {
    List<Condition> conditions = new ArrayList<>();
    Part initial = machine.initial();
    for (Part invariant : machine.invariants()) {
      Expr goal = Expr.of("&", initial.call(), Expr.of("neg", invariant.call()));
      String name = initial.name() + "_implies_" + invariant.name();
      conditions.add(
          new Condition(name, false, goal, calls(machine.axioms()), goal, initial.place()));
    }
    return conditions;
  }

  private void generate() {
    List<Part> axioms = machine.axioms();
    if (!axioms.isEmpty()) {
      Expr goal = Terms.and(calls(axioms));
      all.add(new Condition("axioms_sat", true, goal, List.of(), goal, axioms.get(0).place()));
    }
    axioms.forEach(axiom -> wellDefined(axiom, axioms));
    machine.invariants().forEach(each -> wellDefined(each, machine.axiomsAndInvariants()));
    Part initial = machine.initial();
    for (Part invariant : machine.invariants()) {
      Expr goal = Expr.of("&", initial.call(), invariant.call());
      satisfiable(initial.name() + "_sat_" + invariant.name(), initial, goal);
    }
    for (Part operation : machine.operations()) {
      satisfiable(operation.name() + "_is_sat", operation, changesState(operation));
      wellDefined(operation, machine.axiomsAndInvariants());
    }
    for (Part operation : machine.operations()) {
      machine.invariants().forEach(invariant -> preserves(operation, invariant));
    }
    for (Part proof : machine.proofs()) {
      // A theorem about the parameters alone must hold whether or not any state does.
      boolean aboutState = !Collections.disjoint(proof.arguments(), machine.variables());
      List<Expr> assumable = calls(aboutState ? machine.axiomsAndInvariants() : axioms);
      Expr typing = proof.clauses().get(0).body();
      all.add(new Condition(proof.name(), false, proof.call(), assumable, typing, proof.place()));
    }
  }

  private void satisfiable(String name, Part about, Expr goal) {
    all.add(new Condition(name, true, goal, calls(machine.axioms()), goal, about.place()));
  }

  private Expr changesState(Part operation) {
    List<Expr> changes = new ArrayList<>();
    for (String name : machine.changedBy(operation)) {
      changes.add(Expr.of("neq", new Expr.Variable(name), new Expr.Variable(Machine.next(name))));
    }
    return changes.isEmpty() ? operation.call() : Expr.of("&", operation.call(), Terms.or(changes));
  }

  private void preserves(Part operation, Part invariant) {
    Map<String, Expr> next = new HashMap<>();
    for (String name : machine.changedBy(operation)) {
      next.put(name, new Expr.Variable(Machine.next(name)));
    }
    Expr before = invariant.call();
    Expr after = Exprs.substitute(before, next);
    Expr goal =
        after.equals(before)
            ? Expr.FALSE
            : Terms.and(List.of(before, operation.call(), Expr.of("neg", after)));
    String name = operation.name() + "_pi_" + invariant.name();
    List<Expr> assumable = callsWithout(invariant, machine.axiomsAndInvariants());
    all.add(new Condition(name, false, goal, assumable, goal, operation.place()));
  }

  private void wellDefined(Part part, List<Part> known) {
    int count = 0;
    for (Expr goal : Applications.outsideTheirDomains(part, machine)) {
      String name = part.name() + "_is_wd_" + ++count;
      Expr typing = Expr.of("&", part.call(), goal);
      all.add(new Condition(name, false, goal, callsWithout(part, known), typing, part.place()));
    }
  }

  private static List<Expr> callsWithout(Part excluded, List<Part> parts) {
    return calls(parts.stream().filter(part -> part != excluded).toList());
  }

  private static List<Expr> calls(List<Part> parts) {
    return parts.stream().map(Part::call).toList();
  }
}
