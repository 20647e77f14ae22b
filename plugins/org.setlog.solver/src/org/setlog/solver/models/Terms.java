package org.setlog.solver.models;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.sat.IntList;

/** Encodes terms as symbols and formulas as signals, given their loose variables by index. */
final class Terms {
  static final Symbol[] NO_VARIABLES = {};

  private final Encoding encoding;
  private final Map<Term, Symbol> closed = new HashMap<>();

  Terms(Encoding encoding) {
    this.encoding = encoding;
  }

  int formula(Term formula, Symbol[] variables, Polarity polarity) {
    encoding.budget.tick();
    return switch (formula.op()) {
      case TRUE -> Circuit.TRUE;
      case FALSE -> Circuit.FALSE;
      case NOT -> Circuit.not(formula(formula.argument(0), variables, polarity.flipped()));
      case AND, OR -> junction(formula, variables, polarity);
      case IMPLIES -> {
        int premise = formula(formula.argument(0), variables, polarity.flipped());
        yield premise == Circuit.FALSE
            ? Circuit.TRUE
            : encoding.circuit.implies(premise, formula(formula.argument(1), variables, polarity));
      }
      case IFF ->
          encoding.circuit.iff(
              formula(formula.argument(0), variables, Polarity.BOTH),
              formula(formula.argument(1), variables, Polarity.BOTH));
      case EXISTS -> encoding.binders.hasSolution(formula, variables, polarity);
      case FORALL ->
          Circuit.not(encoding.binders.hasSolution(formula, variables, polarity.flipped()));
      default -> atom(formula.op(), arguments(formula, variables));
    };
  }

  private int junction(Term formula, Symbol[] variables, Polarity polarity) {
    int decisive = Circuit.constant(formula.is(Op.OR));
    IntList operands = new IntList();
    for (int i = 0; i < formula.arity(); i++) {
      int operand = formula(formula.argument(i), variables, polarity);
      if (operand == decisive) {
        return decisive;
      }
      operands.add(operand);
    }
    return formula.is(Op.OR) ? encoding.circuit.or(operands) : encoding.circuit.and(operands);
  }

  private int atom(Op op, Symbol[] operands) {
    return switch (op) {
      case EQUAL -> encoding.values.equal(operands[0], operands[1]);
      case LESS_EQUAL -> encoding.integers.atMost((Linear) operands[0], (Linear) operands[1]);
      case LESS -> encoding.integers.less((Linear) operands[0], (Linear) operands[1]);
      case MEMBER -> encoding.membership.member(operands[0], operands[1]);
      case SUBSET -> encoding.membership.subset(operands[0], operands[1]);
      case FINITE -> encoding.counting.finite(operands[0]);
      case FUNCTIONAL -> encoding.relations.functional(operands[0]);
      case PARTITION ->
          encoding.membership.partition(
              operands[0], Arrays.asList(operands).subList(1, operands.length));
      case DISTINCT ->
          encoding.values.distinct(
              Arrays.stream(operands).map(each -> new Entry(Circuit.TRUE, each)).toList());
      default -> throw new IllegalArgumentException(op + " has no known meaning as a formula");
    };
  }

  Symbol value(Term term, Symbol[] variables) {
    encoding.budget.tick();
    if (term.is(Op.BOUND)) {
      return variables[term.index()];
    }
    if (!term.isClosed()) {
      return compute(term, variables);
    }
    Symbol symbol = closed.get(term);
    if (symbol == null) {
      symbol = compute(term, NO_VARIABLES);
      closed.put(term, symbol);
    }
    return symbol;
  }

  private Symbol compute(Term term, Symbol[] variables) {
    return switch (term.op()) {
      case CONSTANT -> encoding.constants.symbolOf(term);
      case NUMBER -> Linear.of(term.value());
      case BOOL_TRUE -> Choice.truthOf(Circuit.TRUE);
      case BOOL_FALSE -> Choice.truthOf(Circuit.FALSE);
      case BOOL_OF -> Choice.truthOf(formula(term.argument(0), variables, Polarity.BOTH));
      case COMPREHENSION -> {
        // Resolving its constants now keeps a constant from being defined through itself.
        Vocabulary.of(term).constants().forEach(encoding.constants::symbolOf);
        yield new Filtered(term, variables.clone());
      }
      default ->
          term.op().buildsSet()
              ? set(term, arguments(term, variables))
              : operation(term.op(), arguments(term, variables));
    };
  }

  private Symbol[] arguments(Term term, Symbol[] variables) {
    Symbol[] operands = new Symbol[term.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = value(term.argument(i), variables);
    }
    return operands;
  }

  private Symbol set(Term term, Symbol[] operands) {
    if (term.is(Op.ENUMERATION)) {
      if (operands.length == 1) {
        return encoding.algebra.singleton(operands[0]);
      }
      Listed.Builder members = encoding.newSet(term.sort());
      Arrays.stream(operands).forEach(each -> members.add(Circuit.TRUE, each));
      return members.build();
    }
    return switch (operands.length) {
      case 0 -> encoding.algebra.nullary(term.op(), term.sort());
      case 1 -> encoding.algebra.build(term.op(), term.sort(), operands[0]);
      default -> encoding.algebra.build(term.op(), term.sort(), operands[0], operands[1]);
    };
  }

  private Symbol operation(Op op, Symbol[] operands) {
    return switch (op) {
      case PAIR -> new Couple(operands[0], operands[1]);
      case FIRST -> ((Couple) operands[0]).first();
      case SECOND -> ((Couple) operands[0]).second();
      case APPLY -> encoding.relations.apply(operands[0], operands[1]);
      case CARD -> encoding.counting.card(operands[0]);
      case MIN, MAX -> encoding.counting.extremum(op, operands[0]);
      default -> arithmetic(op, Arrays.copyOf(operands, operands.length, Linear[].class));
    };
  }

  private Symbol arithmetic(Op op, Linear[] operands) {
    Products products = encoding.products;
    return switch (op) {
      case ADD -> Arrays.stream(operands).reduce(Linear.ZERO, Linear::plus);
      case SUBTRACT -> operands[0].minus(operands[1]);
      case NEGATE -> operands[0].negated();
      case MULTIPLY -> Arrays.stream(operands).reduce(Linear.ONE, products::multiply);
      case DIVIDE ->
          encoding.symbol(
              op, operands[0], operands[1], () -> products.divide(operands[0], operands[1]));
      case MODULO ->
          operands[0].minus(
              products.multiply((Linear) arithmetic(Op.DIVIDE, operands), operands[1]));
      case POWER ->
          encoding.symbol(
              op, operands[0], operands[1], () -> products.power(operands[0], operands[1]));
      default -> throw new IllegalArgumentException(op + " has no known meaning as a term");
    };
  }
}
