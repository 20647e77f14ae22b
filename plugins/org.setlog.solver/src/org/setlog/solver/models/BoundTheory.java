package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.setlog.solver.arithmetic.Conflict;
import org.setlog.solver.arithmetic.IntegerCheck;
import org.setlog.solver.arithmetic.LinearSolver;
import org.setlog.solver.arithmetic.Rational;
import org.setlog.solver.sat.Clause;
import org.setlog.solver.sat.Literals;
import org.setlog.solver.sat.Origin;
import org.setlog.solver.sat.SatSolver;
import org.setlog.solver.sat.Theory;

/** Gives the meaning of integer bounds to literals, and makes the decisions that are wished for. */
final class BoundTheory implements Theory {
  private record Upper(int variable, BigInteger bound) {}

  private final SatSolver sat;
  private final LinearSolver arithmetic;
  private final Map<Integer, TreeMap<BigInteger, Integer>> ladders = new HashMap<>();
  private final List<@Nullable Upper> meanings = new ArrayList<>();
  private int head;
  private int[] wishes = {};
  private int nextWish;
  private long arithmeticSteps;

  BoundTheory(SatSolver sat, LinearSolver arithmetic) {
    this.sat = sat;
    this.arithmetic = arithmetic;
  }

  /** The literal for {@code variable ≤ bound}, tied by clauses to its neighbours. */
  int atMost(int variable, BigInteger bound) {
    TreeMap<BigInteger, Integer> ladder = ladders.computeIfAbsent(variable, key -> new TreeMap<>());
    Integer known = ladder.get(bound);
    if (known != null) {
      return known;
    }
    int literal = sat.newLiteral();
    while (meanings.size() < Literals.variable(literal)) {
      meanings.add(null);
    }
    meanings.add(new Upper(variable, bound));
    Map.Entry<BigInteger, Integer> below = ladder.lowerEntry(bound);
    Map.Entry<BigInteger, Integer> above = ladder.higherEntry(bound);
    ladder.put(bound, literal);
    if (below != null) {
      sat.addClause(Origin.GIVEN, Literals.not(below.getValue()), literal);
    }
    if (above != null) {
      sat.addClause(Origin.GIVEN, Literals.not(literal), above.getValue());
    }
    return literal;
  }

  /** Each of these will hold unless the clauses and the earlier ones forbid it. */
  void wish(int[] literals) {
    wishes = literals;
    nextWish = 0;
  }

  private @Nullable Upper meaning(int literal) {
    int variable = Literals.variable(literal);
    return variable < meanings.size() ? meanings.get(variable) : null;
  }

  @Override
  public void push() {
    arithmetic.push();
  }

  @Override
  public void pop(int levels) {
    arithmetic.pop(levels);
    head = Math.min(head, sat.trailSize());
    nextWish = 0;
  }

  @Override
  public void propagate() {
    Conflict conflict = null;
    while (conflict == null && head < sat.trailSize()) {
      int literal = sat.trailLiteral(head++);
      Upper upper = meaning(literal);
      if (upper != null) {
        conflict =
            Literals.isPositive(literal)
                ? arithmetic.assertUpper(upper.variable(), upper.bound(), literal)
                : arithmetic.assertLower(
                    upper.variable(), upper.bound().add(BigInteger.ONE), literal);
      }
    }
    conflict = conflict == null ? arithmetic.check() : conflict;
    if (conflict != null) {
      report(conflict);
    }
    sat.spend(arithmetic.steps() - arithmeticSteps);
    arithmeticSteps = arithmetic.steps();
  }

  private void report(Conflict conflict) {
    int[] literals = Arrays.stream(conflict.reasons()).map(Literals::not).toArray();
    sat.enforce(new Clause(Origin.GIVEN, literals));
  }

  @Override
  public int next() {
    while (nextWish < wishes.length) {
      int wish = wishes[nextWish++];
      if (!sat.isTrue(wish) && !sat.isFalse(wish)) {
        return wish;
      }
    }
    int literal = sat.freeLiteral();
    if (literal == DONE) {
      return checkIntegers();
    }
    Upper upper = meaning(literal);
    if (upper == null) {
      return literal;
    }
    // Siding with the current values costs no pivot and no conflict.
    boolean holds = arithmetic.value(upper.variable()).compareTo(Rational.of(upper.bound())) <= 0;
    return holds == Literals.isPositive(literal) ? literal : Literals.not(literal);
  }

  private int checkIntegers() {
    IntegerCheck check = arithmetic.checkIntegers();
    if (check instanceof IntegerCheck.Infeasible infeasible) {
      report(infeasible.conflict());
      return AGAIN;
    }
    if (check instanceof IntegerCheck.Branch branch) {
      int literal =
          atMost(arithmetic.sum(branch.variables(), branch.coefficients()), branch.bound());
      return branch.bound().signum() < 0 ? Literals.not(literal) : literal;
    }
    return DONE;
  }

  @Override
  public Clause explain(int literal) {
    throw new IllegalStateException("bounds imply literals only through clauses");
  }
}
