package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.setlog.solver.arithmetic.LinearSolver;
import org.setlog.solver.sat.IntList;
import org.setlog.solver.sat.Literals;
import org.setlog.solver.sat.Origin;
import org.setlog.solver.sat.SatSolver;

/**
 * Makes signals true. Only the gates that a required signal depends on become clauses, and only in
 * the direction that it depends on them.
 */
final class CircuitSolver {
  private static final int ABSENT = -1;
  private static final int WIDEST_CLAUSE = 64;

  private final Circuit circuit;
  private final Budget budget;
  private final SatSolver sat;
  private final LinearSolver arithmetic;
  private final BoundTheory theory;

  /** For each node, the literal that stands for it. */
  private final IntList literals = new IntList();

  private final BitSet required = new BitSet();

  /** The signals whose literal is known to imply them. */
  private final BitSet defined = new BitSet();

  private final IntList undefined = new IntList();
  private final IntList pending = new IntList();
  private final BitSet evaluated = new BitSet();
  private final BitSet truths = new BitSet();
  private boolean contradicted;

  CircuitSolver(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    sat = new SatSolver(budget.deadline());
    arithmetic = new LinearSolver(budget.deadline());
    theory = new BoundTheory(sat, arithmetic);
  }

  int newVariable() {
    circuit.hold(8);
    return arithmetic.newVariable();
  }

  void require(int signal) {
    contradicted |= signal == Circuit.FALSE;
    if (signal != Circuit.TRUE) {
      pending.add(signal);
    }
  }

  /** Whether a signal was required that is false outright. */
  boolean isContradicted() {
    return contradicted;
  }

  /** Each of these signals will hold unless the required and the earlier ones forbid it. */
  void wish(IntList signals) {
    sat.restart();
    IntList wishes = new IntList();
    for (int i = 0; i < signals.size(); i++) {
      if (Circuit.node(signals.get(i)) != 0) {
        wishes.add(literal(signals.get(i)));
      }
    }
    theory.wish(wishes.toArray());
  }

  /** Works for at most about so many steps. */
  SatSolver.Result solve(long steps) {
    if (contradicted) {
      return SatSolver.Result.UNSATISFIABLE;
    }
    evaluated.clear();
    long end = budget.spent() + steps;
    while (pending.size() > 0 || undefined.size() > 0) {
      sat.restart();
      if (budget.spent() > end) {
        return SatSolver.Result.OUT_OF_STEPS;
      }
      if (undefined.size() > 0) {
        define(undefined.removeLast());
      } else {
        assertSignal(pending.removeLast());
      }
    }
    long before = sat.steps();
    SatSolver.Result result = sat.solve(theory, Math.max(1, end - budget.spent()));
    budget.spend(1 + (sat.steps() - before) / 2);
    return result;
  }

  private void assertSignal(int signal) {
    if (required.get(signal)) {
      return;
    }
    required.set(signal);
    int[] operands = circuit.operands(Circuit.node(signal));
    if (operands.length == 0) {
      addClause(literal(signal));
    } else if (Circuit.isNegated(signal)) {
      addDenial(new IntList(), operands);
    } else {
      for (int i = operands.length - 1; i >= 0; i--) {
        pending.add(operands[i]);
      }
    }
  }

  private void define(int signal) {
    int[] operands = circuit.operands(Circuit.node(signal));
    int premise = Literals.not(literal(signal));
    if (Circuit.isNegated(signal)) {
      IntList clause = new IntList();
      clause.add(premise);
      addDenial(clause, operands);
    } else {
      for (int operand : operands) {
        addClause(premise, literal(operand));
      }
    }
  }

  /** Adds the clause, extended to say that not all the signals hold. */
  private void addDenial(IntList clause, int[] signals) {
    deny(clause, signals, 2);
    addClause(clause.toArray());
  }

  private void deny(IntList clause, int[] signals, int depth) {
    for (int signal : signals) {
      int[] operands = circuit.operands(Circuit.node(signal));
      if (depth > 0
          && !Circuit.isNegated(signal)
          && operands.length == 2
          && clause.size() < WIDEST_CLAUSE) {
        deny(clause, operands, depth - 1);
      } else {
        clause.add(literal(Circuit.not(signal)));
      }
    }
  }

  private void addClause(int... clause) {
    budget.tick();
    budget.tick();
    sat.addClause(Origin.GIVEN, clause);
  }

  /** A literal that implies the signal, once the pending definitions are made. */
  private int literal(int signal) {
    int node = Circuit.node(signal);
    while (literals.size() <= node) {
      literals.add(ABSENT);
    }
    boolean isGate = circuit.operands(node).length > 0;
    if (literals.get(node) == ABSENT) {
      Circuit.Comparison comparison = isGate ? null : circuit.comparison(node);
      literals.set(node, comparison == null ? sat.newLiteral() : bound(comparison));
      budget.tick();
    }
    int literal = Circuit.isNegated(signal) ? Literals.not(literals.get(node)) : literals.get(node);
    if (isGate && !defined.get(signal)) {
      defined.set(signal);
      undefined.add(signal);
      sat.prefer(Literals.not(literal));
    }
    return literal;
  }

  private int bound(Circuit.Comparison comparison) {
    Linear sum = comparison.sum();
    budget.spend(1);
    return theory.atMost(arithmetic.sum(sum.variables(), sum.coefficients()), comparison.bound());
  }

  /** The value in the solution just found. */
  BigInteger valueOf(Linear number) {
    BigInteger total = number.offset();
    for (int i = 0; i < number.variables().length; i++) {
      BigInteger value = arithmetic.value(number.variables()[i]).numerator();
      total = total.add(number.coefficients()[i].multiply(value));
    }
    return total;
  }

  /** The value in the solution just found; an input that nothing depends on is false. */
  boolean holds(int signal) {
    int node = Circuit.node(signal);
    if (!evaluated.get(node)) {
      truths.set(node, evaluate(node));
      evaluated.set(node);
    }
    return truths.get(node) != Circuit.isNegated(signal);
  }

  private boolean evaluate(int node) {
    budget.tick();
    if (circuit.operands(node).length > 0) {
      return Arrays.stream(circuit.operands(node)).allMatch(this::holds);
    }
    Circuit.Comparison comparison = circuit.comparison(node);
    if (comparison != null) {
      return valueOf(comparison.sum()).compareTo(comparison.bound()) <= 0;
    }
    return node < literals.size() && literals.get(node) != ABSENT && sat.isTrue(literals.get(node));
  }
}
