package org.setlog.lang.answers;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.setlog.lang.answers.Term.Literal;
import org.setlog.lang.answers.Term.Num;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Sym;
import org.setlog.lang.answers.Term.Var;
import org.setlog.lang.program.Clause;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Place;
import org.setlog.lang.syntax.Printer;

/** The predicates that come from Prolog, and the commands that may stand in a goal. */
final class PrologBuiltins {
  /** Predicates whose arguments are goals or text, in which sets are left as they are written. */
  private static final Set<String> RAW =
      Set.of(
          "call",
          "solve",
          "delay",
          "prolog_call",
          "t_solve",
          "p_t_solve",
          "time",
          "write",
          "assert");

  /** Commands that only tune the search of {log}. */
  private static final Set<String> TUNING =
      Set.of(
          "mode/1",
          "int_solver/1",
          "label/0",
          "labeling/1",
          "nolabel/0",
          "fix_size/0",
          "nofix_size/0",
          "show_min/0",
          "noshow_min/0",
          "irules/0",
          "noirules/0",
          "neq_elim/0",
          "noneq_elim/0",
          "ran_elim/0",
          "noran_elim/0",
          "comp_elim/0",
          "nocomp_elim/0",
          "strategy/1",
          "final/0",
          "nofinal/0",
          "trace/1",
          "notrace/0");

  private static final Set<String> REFUSED = Set.of("read/1", "call/2", "retract/1");

  private final Machine machine;
  private final Program program;
  private final Appendable out;

  PrologBuiltins(Machine machine, Program program, Appendable out) {
    this.machine = machine;
    this.program = program;
    this.out = out;
  }

  static boolean takesRawTerms(Struct goal) {
    return RAW.contains(goal.name);
  }

  boolean run(String name, Term[] written) {
    Term[] args = new Term[written.length];
    Arrays.setAll(
        args,
        i ->
            RAW.contains(name) && !name.equals("write")
                ? written[i].resolved()
                : machine.normal(written[i]));
    String predicate = name + "/" + args.length;
    return switch (predicate) {
      case "call/1", "solve/1", "prolog_call/1", "t_solve/1", "t_solve/3", "p_t_solve/1" ->
          machine.post(args[0]);
      case "delay/2" -> delay(args[0], args[1]);
      case "time/2" -> time(args[0], args[1]);
      case "write/1" -> write(text(args[0]));
      case "nl/0" -> write("\n");
      case "assert/1" -> add(args[0]);
      case "var/1" -> args[0] instanceof Var;
      case "nonvar/1" -> !(args[0] instanceof Var);
      case "ground/1" -> Terms.variables(args[0]).isEmpty();
      case "atom/1" -> args[0] instanceof Sym;
      case "number/1" -> Numbers.isNumber(args[0]);
      case "float/1" -> Numbers.isNumber(args[0]) && !(args[0] instanceof Num);
      case "atomic/1" -> isAtomic(args[0]);
      case "compound/1" -> !(args[0] instanceof Var) && !isAtomic(args[0]);
      case "==/2" -> Terms.identical(args[0], args[1]);
      case "\\==/2" -> !Terms.identical(args[0], args[1]);
      case "@</2" -> Order.compare(args[0], args[1]) < 0;
      case "@=</2" -> Order.compare(args[0], args[1]) <= 0;
      case "@>/2" -> Order.compare(args[0], args[1]) > 0;
      case "@>=/2" -> Order.compare(args[0], args[1]) >= 0;
      case "=../2" -> univ(args[0], args[1]);
      case "functor/3" -> functor(args[0], args[1], args[2]);
      case "arg/3" -> arg(args[0], args[1], args[2]);
      case "name/2" -> name(args[0], args[1]);
      default -> {
        if (!TUNING.contains(predicate)) {
          throw Errors.of(
              REFUSED.contains(predicate)
                  ? predicate + " is not supported"
                  : "undefined predicate " + predicate);
        }
        yield true;
      }
    };
  }

  private static boolean isAtomic(Term term) {
    return term instanceof Sym
        || term instanceof Num
        || term instanceof Literal
        || Terms.isEmptySet(term);
  }

  private boolean unify(Term left, Term right) {
    return machine.goals.unifier.unify(left, right);
  }

  /** Runs the goal now if the condition holds, and else after all the others. */
  private boolean delay(Term goal, Term condition) {
    Term unmet = new Struct("naf", condition);
    machine.otherwise(() -> machine.post(Terms.and(new Struct("naf", unmet), goal)));
    machine.then(() -> machine.suspend(new Struct("delay", goal, condition)));
    return machine.post(unmet);
  }

  private boolean time(Term goal, Term seconds) {
    long start = System.nanoTime();
    machine.then(
        () ->
            machine.settled(
                () ->
                    unify(seconds, new Literal(new Expr.Real((System.nanoTime() - start) / 1e9)))));
    return machine.post(goal);
  }

  private static String text(Term term) {
    Expr expr = new Export().of(term);
    return expr instanceof Expr.Atom atom
        ? atom.name()
        : expr instanceof Expr.Text text ? text.value() : Printer.print(expr);
  }

  private boolean write(String text) {
    try {
      out.append(text);
      return true;
    } catch (IOException failure) {
      throw Errors.of("cannot write the output: " + failure.getMessage());
    }
  }

  private boolean add(Term clause) {
    Export export = new Export();
    Term head = clause instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : clause;
    if (!(head instanceof Sym || head instanceof Struct)) {
      throw Errors.of("assert needs a clause", clause);
    }
    Term body = head == clause ? Term.TRUE : ((Struct) clause).args[1];
    machine.goals.control.programChanged();
    program.add(new Clause(export.of(head), export.of(body), new Place("assert", 1, 1)));
    return true;
  }

  private boolean univ(Term term, Term parts) {
    if (term instanceof Var) {
      Terms.Listed list = Terms.unchain(Term.CONS, parts);
      if (list.members().isEmpty() || !Term.NIL.equals(list.tail())) {
        throw Errors.of("=.. needs a term or a list", parts);
      }
      return build(
          term, list.members().get(0).resolved(), list.members().subList(1, list.members().size()));
    }
    return unify(
        parts,
        new Struct(
            Term.CONS, functorOf(term), Terms.chain(Term.CONS, argumentsOf(term), Term.NIL)));
  }

  private boolean functor(Term term, Term name, Term arity) {
    if (!(term instanceof Var)) {
      return unify(name, functorOf(term)) && unify(arity, Num.of(argumentsOf(term).size()));
    }
    if (!(arity instanceof Num count)
        || count.value().signum() < 0
        || count.value().bitLength() > Short.SIZE) {
      throw Errors.of("functor needs a term or an arity", arity);
    }
    List<Term> args = new ArrayList<>();
    while (args.size() < count.value().intValue()) {
      args.add(machine.fresh());
    }
    return build(term, name, args);
  }

  private boolean build(Term term, Term name, List<Term> args) {
    if (args.isEmpty() && isAtomic(name)) {
      return unify(term, name);
    }
    if (!(name instanceof Sym symbol)) {
      throw Errors.of("the name of a term must be an atom", name);
    }
    return machine.post(
        new Struct("=", term, Terms.goal(symbol.name(), args.toArray(new Term[0]))));
  }

  private boolean arg(Term position, Term term, Term argument) {
    if (term instanceof Var || isAtomic(term)) {
      throw Errors.of("arg needs a compound term", term);
    }
    List<Term> numbered = new ArrayList<>();
    argumentsOf(term).forEach(arg -> numbered.add(Terms.pair(Num.of(numbered.size() + 1), arg)));
    return machine.post(
        Terms.goal(
            "in", Terms.pair(position, argument), Terms.chain(Term.WITH, numbered, Members.EMPTY)));
  }

  private static Term functorOf(Term term) {
    return term instanceof Struct struct ? new Sym(struct.name) : term;
  }

  private static List<Term> argumentsOf(Term term) {
    if (Terms.isSet(term) && !Terms.isEmptySet(term)) {
      throw Errors.of("a set has no functor or arguments", term);
    }
    return term instanceof Struct struct ? List.of(struct.args) : List.of();
  }

  private boolean name(Term term, Term codes) {
    if (isAtomic(term)) {
      return unify(
          codes,
          Terms.chain(
              Term.CONS, text(term).codePoints().<Term>mapToObj(Num::of).toList(), Term.NIL));
    }
    Terms.Listed list = Terms.unchain(Term.CONS, codes);
    StringBuilder text = new StringBuilder();
    boolean valid = term instanceof Var && Term.NIL.equals(list.tail());
    for (Term code : list.members()) {
      if (code.resolved() instanceof Num number
          && number.value().bitLength() < Integer.SIZE
          && Character.isValidCodePoint(number.value().intValue())) {
        text.appendCodePoint(number.value().intValue());
      } else {
        valid = false;
      }
    }
    if (!valid) {
      throw Errors.of("name needs an atom, a number or a list of character codes", codes);
    }
    String name = text.toString();
    return unify(term, name.matches("-?\\d+") ? new Num(new BigInteger(name)) : new Sym(name));
  }
}
