package org.setlog.lang.machines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setlog.lang.program.Clause;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.lang.types.Binder;
import org.setlog.lang.types.Terms;

/** Finds each {@code applyTo} among the definitions of a {@code foreach}. */
final class Applications {
  private final Set<String> taken = new HashSet<>();
  private final List<Expr> goals = new ArrayList<>();

  private Applications() {}

  /** For each application, a goal whose solutions reach it with an argument that has no image. */
  static List<Expr> outsideTheirDomains(Part part, Machine machine) {
    Applications applications = new Applications();
    for (Clause clause : part.clauses()) {
      applications.taken.clear();
      applications.taken.addAll(machine.parameters());
      applications.taken.addAll(machine.variables());
      applications.taken.addAll(part.arguments());
      applications.searchClause(clause, part);
    }
    return applications.goals;
  }

  private void searchClause(Clause clause, Part part) {
    Map<String, Expr> names = new HashMap<>();
    List<Expr> equations = new ArrayList<>();
    for (int i = 0; i < clause.arity(); i++) {
      Expr argument = new Expr.Variable(part.arguments().get(i));
      if (!(clause.arguments().get(i) instanceof Expr.Variable variable)
          || names.putIfAbsent(variable.name(), argument) != null) {
        equations.add(Expr.of("=", argument, clause.arguments().get(i)));
      }
    }
    for (String name : Exprs.variables(Expr.of("&", clause.head(), clause.body()))) {
      names.computeIfAbsent(name, this::fresh);
    }
    List<Expr> context = new ArrayList<>();
    for (Expr equation : equations) {
      List<Expr> sides = Terms.arguments(equation);
      context.add(Expr.of("=", sides.get(0), Exprs.substitute(sides.get(1), names)));
    }
    search(Exprs.substitute(clause.body(), names), context);
  }

  private void search(Expr formula, List<Expr> context) {
    List<Expr> parts = Terms.arguments(formula);
    switch (Terms.indicator(formula)) {
      case "&/2" -> searchConjuncts(Exprs.conjuncts(formula), context);
      case "or/2", "neg/1" -> parts.forEach(part -> search(part, context));
      case "implies/2", "nimplies/2" -> {
        search(parts.get(0), context);
        search(parts.get(1), with(context, parts.get(0)));
      }
      default -> Binder.of(formula).ifPresent(binder -> searchBinder(formula, binder, context));
    }
  }

  /** A conjunct may lean on a later one, unless that has applications of its own to justify. */
  private void searchConjuncts(List<Expr> conjuncts, List<Expr> context) {
    for (int i = 0; i < conjuncts.size(); i++) {
      List<Expr> others = new ArrayList<>(context);
      others.addAll(conjuncts.subList(0, i));
      conjuncts.stream().skip(i + 1L).filter(later -> !applies(later)).forEach(others::add);
      search(conjuncts.get(i), others);
    }
  }

  private static boolean applies(Expr formula) {
    List<Expr> found = new ArrayList<>();
    Exprs.visit(
        formula,
        part -> {
          if (part.is("foreach", 4)) {
            found.addAll(Exprs.conjuncts(Terms.arguments(part).get(3)));
          }
        });
    return found.stream().anyMatch(definition -> definition.is("applyTo", 3));
  }

  private void searchBinder(Expr formula, Binder binder, List<Expr> context) {
    List<Expr> inside = new ArrayList<>(context);
    Map<String, Expr> names = new HashMap<>();
    for (Binder.Range range : binder.ranges()) {
      Expr domain = Exprs.substitute(range.domain(), names);
      Exprs.variables(range.control()).forEach(name -> names.put(name, fresh(name)));
      inside.add(Expr.of("in", Exprs.substitute(range.control(), names), domain));
    }
    Exprs.variables(binder.parameters()).forEach(name -> names.put(name, fresh(name)));
    for (Expr definition : Exprs.conjuncts(Exprs.substitute(binder.definitions(), names))) {
      if (formula.is("foreach", 4) && definition.is("applyTo", 3)) {
        goals.add(Terms.and(with(inside, hasNoImage(Terms.arguments(definition)))));
      }
      inside.add(definition);
    }
    search(Exprs.substitute(binder.body(), names), inside);
  }

  private static Expr hasNoImage(List<Expr> application) {
    Expr point = Expr.list(List.of(application.get(1), application.get(1)));
    return Expr.of("comp", Expr.set(List.of(point)), application.get(0), Expr.EMPTY_SET);
  }

  private Expr fresh(String wanted) {
    String name = wanted;
    for (int suffix = 1; !taken.add(name); suffix++) {
      name = wanted + suffix;
    }
    return new Expr.Variable(name);
  }

  private static List<Expr> with(List<Expr> context, Expr formula) {
    List<Expr> longer = new ArrayList<>(context);
    longer.add(formula);
    return longer;
  }
}
