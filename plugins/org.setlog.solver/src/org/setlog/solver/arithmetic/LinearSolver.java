package org.setlog.solver.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;
import org.setlog.solver.arithmetic.Variable.Bound;

/**
 * Decides bounds on sums of integer variables, incrementally and deterministically. Variables and
 * sums are numbered from 0 in one sequence and last for ever; bounds last until their level is
 * popped. After {@link Deadline.Reached} the solver must not be used again.
 */
public final class LinearSolver {
  private record Change(Variable variable, boolean above, @Nullable Bound previous) {}

  private final Tableau tableau;
  private final Map<Row, Variable> sums = new HashMap<>();
  private final List<Change> trail = new ArrayList<>();
  private final List<Integer> levelStarts = new ArrayList<>();

  public LinearSolver(Deadline deadline) {
    tableau = new Tableau(deadline);
  }

  /** An integer variable without bounds. */
  public int newVariable() {
    return tableau.addVariable().index;
  }

  /**
   * A variable that equals the sum, and the same one for equal sums. The parts may repeat, come in
   * any order and be sums themselves.
   */
  public int sum(int[] variables, BigInteger[] coefficients) {
    Row definition = Row.EMPTY;
    for (int i = 0; i < variables.length; i++) {
      definition =
          definition.plus(Rational.of(coefficients[i]), tableau.get(variables[i]).definition);
    }
    if (definition.size() == 1 && definition.coefficient(0).equals(Rational.ONE)) {
      return definition.variable(0);
    }
    return sums.computeIfAbsent(definition, tableau::addSum).index;
  }

  public void push() {
    levelStarts.add(trail.size());
  }

  /** Withdraws the bounds asserted since the last {@code levels} pushes. */
  public void pop(int levels) {
    int start = trail.size();
    for (int i = 0; i < levels; i++) {
      start = levelStarts.remove(levelStarts.size() - 1);
    }
    while (trail.size() > start) {
      Change change = trail.remove(trail.size() - 1);
      setBound(change.variable(), change.above(), change.previous());
    }
  }

  /** Asserts {@code variable ≤ bound}, unless that contradicts its lower bound. */
  public @Nullable Conflict assertUpper(int variable, BigInteger bound, int reason) {
    return assertBound(tableau.get(variable), true, Rational.of(bound), reason);
  }

  /** Asserts {@code variable ≥ bound}, unless that contradicts its upper bound. */
  public @Nullable Conflict assertLower(int variable, BigInteger bound, int reason) {
    return assertBound(tableau.get(variable), false, Rational.of(bound), reason);
  }

  private @Nullable Conflict assertBound(
      Variable variable, boolean above, Rational value, int reason) {
    int outward = above ? 1 : -1;
    Bound same = variable.bound(above);
    if (same != null && value.compareTo(same.value()) * outward >= 0) {
      return null;
    }
    Bound opposite = variable.bound(!above);
    if (opposite != null && value.compareTo(opposite.value()) * outward < 0) {
      return new Conflict(
          new int[] {opposite.reason(), reason},
          new Rational[] {Rational.ONE, Rational.ONE},
          Conflict.Kind.FARKAS);
    }
    trail.add(new Change(variable, above, same));
    setBound(variable, above, new Bound(value, reason));
    tableau.tightened(variable, value);
    return null;
  }

  private static void setBound(Variable variable, boolean above, @Nullable Bound bound) {
    if (above) {
      variable.upper = bound;
    } else {
      variable.lower = bound;
    }
  }

  /** Finds rational values within all bounds, or else a conflict. */
  public @Nullable Conflict check() {
    return tableau.check();
  }

  /** Does {@link #check}, then looks for integer values. */
  public IntegerCheck checkIntegers() {
    Conflict conflict = check();
    return conflict != null ? new IntegerCheck.Infeasible(conflict) : IntegerSearch.run(tableau);
  }

  /** The current value, which meets the bounds after a check that found no conflict. */
  public Rational value(int variable) {
    return tableau.get(variable).value;
  }

  /** The tightest lower bound asserted on this very variable. */
  public @Nullable BigInteger lower(int variable) {
    Bound bound = tableau.get(variable).lower;
    return bound == null ? null : bound.value().numerator();
  }

  /** The tightest upper bound asserted on this very variable. */
  public @Nullable BigInteger upper(int variable) {
    Bound bound = tableau.get(variable).upper;
    return bound == null ? null : bound.value().numerator();
  }

  /** The reason for {@link #lower}, which must exist. */
  public int lowerReason(int variable) {
    return Objects.requireNonNull(tableau.get(variable).lower).reason();
  }

  /** The reason for {@link #upper}, which must exist. */
  public int upperReason(int variable) {
    return Objects.requireNonNull(tableau.get(variable).upper).reason();
  }

  /**
   * Tries to give these variables different values. Call it after a feasible integer check; the
   * values stay integers within their bounds.
   */
  public void spread(int[] variables) {
    Spreading.run(tableau, variables);
  }

  /** The work done so far, in row operations, the same in every run. */
  public long steps() {
    return tableau.steps();
  }
}
