package org.setlog.lang.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setlog.lang.answers.Term.Num;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Sym;
import org.setlog.lang.answers.Term.Var;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Printer;
import org.setlog.lang.verdicts.Decision;

/** Gives a value to each variable of an answer. The machine then checks the constraints again. */
final class Grounding {
  private final Machine machine;
  private int constants;

  Grounding(Machine machine) {
    this.machine = machine;
  }

  boolean run(List<Term> terms) {
    List<Machine.Suspension> left = machine.suspendedSince(null);
    Set<Var> open = new LinkedHashSet<>();
    terms.forEach(term -> open.addAll(Terms.variables(term)));
    left.forEach(constraint -> open.addAll(Terms.variables(constraint.goal)));
    if (open.isEmpty()) {
      return true;
    }
    Export export = new Export();
    List<Expr> constraints = SolvedForm.constraints(left, List.of(), export);
    Map<String, Expr> values =
        !left.isEmpty()
                && machine.goals.solvedForm.decide(constraints, machine.deadline)
                    instanceof Decision.Sat sat
            ? sat.values()
            : Map.of();
    List<Term> equations = new ArrayList<>();
    for (Var variable : open) {
      Expr value = values.get(((Expr.Variable) export.of(variable)).name());
      equations.add(
          new Struct(
              "=",
              variable,
              value == null
                  ? simplest(variable)
                  : machine.goals.syntax.of(value, new HashMap<>())));
    }
    int choices = machine.choiceCount();
    machine.otherwise(
        () -> {
          throw Errors.of(
              "no values were found for an answer's constraints: "
                  + String.join(", ", constraints.stream().map(Printer::print).toList()));
        });
    machine.then(
        () ->
            machine.goals.solvedForm.reach(
                null,
                null,
                () -> {
                  machine.cutTo(choices);
                  return true;
                }));
    return machine.post(Terms.chain("&", equations, Term.TRUE));
  }

  private Term simplest(Var variable) {
    return switch (variable.sort) {
      case SET -> Members.EMPTY;
      case INTEGER -> Num.of(0);
      case ANY -> new Sym("n" + constants++);
    };
  }
}
