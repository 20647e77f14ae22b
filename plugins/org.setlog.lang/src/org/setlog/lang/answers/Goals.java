package org.setlog.lang.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.lang.answers.Term.Num;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Sym;
import org.setlog.lang.answers.Term.Var;
import org.setlog.lang.program.Clause;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;

/** Hands each goal to the part that runs it, and calls the program's clauses. */
final class Goals {
  final Import syntax;
  final Unifier unifier;
  final Membership membership;
  final Integers integers;
  final ConstructedSets constructed;
  final Binders binders;
  final Control control;
  final SolvedForm solvedForm;
  private final Machine machine;
  private final Program program;
  private final Rewriter rewriter;
  private final PrologBuiltins builtins;

  Goals(Machine machine, Program program, Appendable out) {
    this.machine = machine;
    this.program = program;
    syntax = new Import(machine);
    unifier = new Unifier(machine);
    membership = new Membership(machine);
    integers = new Integers(machine);
    constructed = new ConstructedSets(machine);
    binders = new Binders(machine);
    control = new Control(machine, program);
    solvedForm = new SolvedForm(machine, program);
    rewriter = new Rewriter(machine);
    builtins = new PrologBuiltins(machine, program, out);
  }

  /** One step. A constraint that would branch is deferred unless {@code mayBranch}. */
  boolean run(Term term, boolean mayBranch) {
    Term goal = term.resolved();
    if (goal instanceof Struct struct) {
      return connective(struct, mayBranch);
    }
    if (!(goal instanceof Sym atom)) {
      throw Errors.of(goal instanceof Var ? "a goal is an unbound variable" : "not a goal", goal);
    }
    return switch (atom.name()) {
      case "true" -> true;
      case "false", "fail" -> false;
      default -> machine.settled(() -> call(atom.name(), new Term[0]));
    };
  }

  private boolean connective(Struct goal, boolean mayBranch) {
    Term[] args = goal.args;
    int arity = args.length;
    switch (goal.name) {
      case "&", "," -> {
        if (arity == 2) {
          return machine.post(args[1]) && machine.post(args[0]);
        }
      }
      case "or", "implies", "nimplies" -> {
        if (arity == 2) {
          return disjunction(goal);
        }
      }
      case "neg", "$neg", "naf", "!" -> {
        if (arity == 1) {
          return goal.name.equals("neg")
              ? control.negate(args[0])
              : machine.settled(() -> steer(goal));
        }
      }
      case "foreach", "nforeach", "exists", "nexists" -> {
        if (arity == 4) {
          return binders.quantifier(goal);
        }
        if (goal.is("exists", 2)) {
          return control.test(goal, binders.instance(goal, args[0]).args[1]);
        }
      }
      case "let", "nlet" -> {
        if (arity == 3) {
          return binders.let(goal);
        }
      }
      case "dec" -> {
        if (arity == 2) {
          return true;
        }
      }
      default -> {
        if (PrologBuiltins.takesRawTerms(goal) && program.clauses(goal.name, arity).isEmpty()) {
          return machine.settled(() -> builtins.run(goal.name, args));
        }
      }
    }
    return goal.hasSets ? flatten(goal) : constraint(goal, mayBranch);
  }

  private boolean disjunction(Struct goal) {
    Term first = goal.args[0];
    Term second = goal.args[1];
    if (goal.name.equals("nimplies")) {
      return machine.post(Terms.and(first, new Struct("neg", second)));
    }
    return machine.settled(
        () -> {
          if (!integers.mayHold()) {
            return false;
          }
          machine.otherwise(() -> machine.post(second));
          return machine.post(goal.name.equals("or") ? first : new Struct("neg", first));
        });
  }

  private boolean steer(Struct goal) {
    return switch (goal.name) {
      case "naf" -> control.failIfSolved(goal.args[0], false);
      case "!" -> control.once(goal.args[0]);
      default -> control.negateOnceGround(goal);
    };
  }

  private boolean flatten(Struct goal) {
    List<Term> conditions = new ArrayList<>();
    Term[] args = new Term[goal.args.length];
    Arrays.setAll(args, i -> constructed.flatten(goal.args[i], conditions));
    boolean listsMembers =
        goal.is("is", 2) && goal.args[1] instanceof Struct set && set.isConstructedSet();
    return machine.post(
        Terms.chain("&", conditions, new Struct(listsMembers ? "=" : goal.name, args)));
  }

  private boolean constraint(Struct goal, boolean mayBranch) {
    RuleBook.Entry entry = RuleBook.entry(goal.name, goal.args.length);
    if (entry != null) {
      return rewriter.rewrite(goal, entry, mayBranch);
    }
    if (goal.args.length == 2 && Integers.COMPARISONS.contains(goal.name)) {
      return integers.run(goal);
    }
    return switch (goal.name + "/" + goal.args.length) {
      case "=/2" -> unifier.unify(goal.args[0], goal.args[1]);
      case "neq/2" -> membership.differ(goal, mayBranch);
      case "in/2" -> membership.in(goal, mayBranch);
      case "nin/2" -> membership.notIn(goal);
      case "nset/1" -> notOfSort(goal, Term.Sort.SET);
      case "ninteger/1" -> notOfSort(goal, Term.Sort.INTEGER);
      case "npair/1" -> notPair(goal);
      case "$ris/3" -> binders.ris(goal);
      case "$inRis/3" -> binders.inRis(goal, true);
      case "$ninRis/3" -> binders.inRis(goal, false);
      case "$collect/2" -> machine.settled(() -> control.collect(goal));
      default -> machine.settled(() -> call(goal.name, goal.args));
    };
  }

  private boolean notOfSort(Struct goal, Term.Sort sort) {
    return goal.arg(0) instanceof Var variable && variable.sort == Term.Sort.ANY
        ? machine.suspend(goal)
        : Membership.excludes(sort, goal.arg(0));
  }

  private boolean notPair(Struct goal) {
    Terms.Listed list = Terms.unchain(Term.CONS, goal.args[0]);
    return list.members().size() <= 2
            && list.tail() instanceof Var tail
            && tail.sort == Term.Sort.ANY
        ? machine.suspend(goal)
        : !Terms.isPair(goal.arg(0));
  }

  private boolean call(String name, Term[] args) {
    List<Clause> clauses = program.clauses(name, args.length);
    if (clauses.isEmpty()) {
      return builtins.run(name, args);
    }
    // Clauses asserted during the call do not take part in it.
    int count = clauses.size();
    int first = nextClause(clauses, 0, count, args);
    return first < count && integers.mayHold() && tryClause(clauses, first, count, args);
  }

  private boolean tryClause(List<Clause> clauses, int index, int count, Term[] args) {
    int next = nextClause(clauses, index + 1, count, args);
    if (next < count) {
      machine.otherwise(() -> tryClause(clauses, next, count, args));
    }
    Clause clause = clauses.get(index);
    Map<String, Term> names = new HashMap<>();
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      match(
          ((Expr.Compound) clause.head()).arguments().get(i), args[i].resolved(), names, equations);
    }
    return machine.post(Terms.chain("&", equations, syntax.of(clause.body(), names)));
  }

  /** Takes an argument apart along the head, so that a new variable costs no occurs check. */
  private void match(Expr pattern, Term arg, Map<String, Term> names, List<Term> equations) {
    if (pattern instanceof Expr.Variable variable && !names.containsKey(variable.name())) {
      names.put(variable.name(), Terms.hold(arg));
    } else if (pattern instanceof Expr.ListOf list
        && arg instanceof Struct cell
        && cell.is(Term.CONS, 2)) {
      List<Expr> items = list.items();
      match(items.get(0), cell.arg(0), names, equations);
      Expr rest =
          items.size() == 1
              ? list.tail()
              : new Expr.ListOf(items.subList(1, items.size()), list.tail());
      match(rest, cell.arg(1), names, equations);
    } else {
      equations.add(new Struct("=", syntax.of(pattern, names), Terms.hold(arg)));
    }
  }

  /** Skips clauses whose head plainly differs, so that most calls leave no choice behind. */
  private static int nextClause(List<Clause> clauses, int from, int count, Term[] args) {
    for (int index = from; index < count; index++) {
      boolean fits = true;
      for (int i = 0; fits && i < args.length; i++) {
        fits =
            mayMatch(
                ((Expr.Compound) clauses.get(index).head()).arguments().get(i), args[i].resolved());
      }
      if (fits) {
        return index;
      }
    }
    return count;
  }

  private static boolean mayMatch(Expr pattern, Term arg) {
    if (arg instanceof Var) {
      return true;
    }
    if (pattern instanceof Expr.Int integer) {
      return arg instanceof Num number && number.value().equals(integer.value());
    }
    if (pattern instanceof Expr.Atom atom) {
      return pattern.equals(Expr.EMPTY_SET)
          ? Terms.isEmptySet(arg)
          : arg instanceof Sym symbol && symbol.name().equals(atom.name());
    }
    return !(pattern instanceof Expr.ListOf) || arg instanceof Struct cell && cell.is(Term.CONS, 2);
  }
}
