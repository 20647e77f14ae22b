package org.setlog.solver.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Deadline;

class LinearSolverTest {
  private static final int BOX = 4;

  /** {@code coefficients · x ≤ bound}. */
  private record Inequality(long[] coefficients, long bound) {
    Inequality negated() {
      return new Inequality(Arrays.stream(coefficients).map(c -> -c).toArray(), -bound - 1);
    }

    boolean holdsAt(long[] point) {
      return IntStream.range(0, point.length).mapToLong(i -> coefficients[i] * point[i]).sum()
          <= bound;
    }
  }

  /** Branch and bound over the solver, which checks every answer on the way. */
  private static final class Driver {
    final LinearSolver solver = new LinearSolver(Deadline.never());
    final List<Inequality> asserted = new ArrayList<>();
    final int[] variables;
    int branches;

    Driver(int size) {
      variables = IntStream.range(0, size).map(i -> solver.newVariable()).toArray();
    }

    boolean solve(List<Inequality> system) {
      int before = asserted.size();
      solver.push();
      boolean feasible = system.stream().allMatch(this::add) && search();
      solver.pop(1);
      asserted.subList(before, asserted.size()).clear();
      return feasible;
    }

    boolean add(Inequality inequality) {
      long sign =
          Long.signum(
              Arrays.stream(inequality.coefficients()).filter(c -> c != 0).findFirst().orElse(1));
      int sum =
          solver.sum(
              variables,
              Arrays.stream(inequality.coefficients())
                  .mapToObj(c -> BigInteger.valueOf(sign * c))
                  .toArray(BigInteger[]::new));
      asserted.add(inequality);
      BigInteger bound = BigInteger.valueOf(sign * inequality.bound());
      int reason = asserted.size() - 1;
      return isClear(
          sign > 0
              ? solver.assertUpper(sum, bound, reason)
              : solver.assertLower(sum, bound, reason));
    }

    boolean search() {
      IntegerCheck check = solver.checkIntegers();
      if (check instanceof IntegerCheck.Infeasible infeasible) {
        return isClear(infeasible.conflict());
      }
      if (check instanceof IntegerCheck.Branch branch) {
        assertThat(++branches).isLessThan(3000);
        long[] coefficients = new long[variables.length];
        for (int i = 0; i < branch.variables().length; i++) {
          coefficients[branch.variables()[i]] = branch.coefficients()[i].longValueExact();
        }
        Inequality below = new Inequality(coefficients, branch.bound().longValueExact());
        return solve(List.of(below)) || solve(List.of(below.negated()));
      }
      checkValues();
      solver.spread(variables);
      checkValues();
      return true;
    }

    void checkValues() {
      assertThat(Arrays.stream(variables).mapToObj(solver::value)).allMatch(Rational::isInteger);
      long[] point =
          Arrays.stream(variables).mapToLong(v -> solver.value(v).floor().longValue()).toArray();
      assertThat(asserted).allMatch(inequality -> inequality.holdsAt(point));
    }

    boolean isClear(@Nullable Conflict conflict) {
      if (conflict == null) {
        return true;
      }
      Rational[] total = new Rational[variables.length];
      Arrays.fill(total, Rational.ZERO);
      Rational bound = Rational.ZERO;
      for (int i = 0; i < conflict.reasons().length; i++) {
        Inequality inequality = asserted.get(conflict.reasons()[i]);
        Rational weight = conflict.coefficients()[i];
        for (int v = 0; v < total.length; v++) {
          total[v] = total[v].add(weight.multiply(Rational.of(inequality.coefficients()[v])));
        }
        bound = bound.add(weight.multiply(Rational.of(inequality.bound())));
      }
      if (conflict.kind() == Conflict.Kind.FARKAS) {
        assertThat(conflict.coefficients()).allMatch(weight -> weight.signum() > 0);
        assertThat(total).containsOnly(Rational.ZERO);
        assertThat(bound).isLessThan(Rational.ZERO);
      } else {
        assertThat(total).allMatch(Rational::isInteger);
        assertThat(bound.isInteger()).isFalse();
      }
      return false;
    }
  }

  private static List<Inequality> randomSystem(Random random, int size) {
    List<Inequality> system = new ArrayList<>();
    for (int count = 1 + random.nextInt(5); count > 0; count--) {
      long[] coefficients = random.longs(size, -6, 7).toArray();
      long bound = random.nextInt(21) - 10;
      system.add(new Inequality(coefficients, bound));
      if (random.nextInt(3) == 0) {
        system.add(new Inequality(coefficients, bound - 1 - random.nextInt(2)).negated());
      }
    }
    return system;
  }

  private static boolean solvableInBox(List<Inequality> system, long[] point, int position) {
    if (position == point.length) {
      return system.stream().allMatch(inequality -> inequality.holdsAt(point));
    }
    for (point[position] = -BOX; point[position] <= BOX; point[position]++) {
      if (solvableInBox(system, point, position + 1)) {
        return true;
      }
    }
    return false;
  }

  @Property(seed = "1", tries = 300)
  void agreesWithBruteForceInABox(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(3);
    Driver driver = new Driver(size);
    for (int variable = 0; variable < size; variable++) {
      long[] unit = new long[size];
      unit[variable] = 1;
      driver.add(new Inequality(unit, BOX));
      driver.add(new Inequality(unit, -BOX - 1).negated());
    }
    for (int round = 0; round < 4; round++) {
      List<Inequality> system = randomSystem(random, size);
      assertThat(driver.solve(system)).isEqualTo(solvableInBox(system, new long[size], 0));
    }
  }

  @Property(seed = "2", tries = 1000)
  void endsWithoutBounds(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(3);
    List<Inequality> system = randomSystem(random, size);
    assertThat(new Driver(size).solve(system) || !solvableInBox(system, new long[size], 0))
        .isTrue();
  }

  @Example
  void noNumberIsEvenAndOdd() {
    long[] even = {1, -2, 0};
    long[] odd = {1, 0, -2};
    List<Inequality> system =
        List.of(
            new Inequality(even, 0),
            new Inequality(even, -1).negated(),
            new Inequality(odd, 1),
            new Inequality(odd, 0).negated());
    assertThat(new Driver(3).solve(system)).isFalse();
  }

  @Example
  void anEndlessPrismCanMissEveryIntegerPoint() {
    List<Inequality> system =
        List.of(
            new Inequality(new long[] {-3, 0, 3}, -1),
            new Inequality(new long[] {0, -3, 3}, -1),
            new Inequality(new long[] {3, 3, -6}, 4));
    assertThat(new Driver(3).solve(system)).isFalse();
  }

  @Example
  void spreadingSeparatesFreeVariables() {
    Driver driver = new Driver(5);
    driver.solver.spread(driver.variables);
    assertThat(Arrays.stream(driver.variables).mapToObj(driver.solver::value))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "3", tries = 500)
  void fractionsAreExact(@ForAll long first, @ForAll int second, @ForAll int third) {
    BigInteger denominator = BigInteger.valueOf(third).abs().add(BigInteger.ONE);
    Rational left = Rational.of(BigInteger.valueOf(first), denominator);
    Rational right = Rational.of(BigInteger.valueOf(second), denominator.add(BigInteger.TWO));
    assertThat(left.add(right).subtract(right)).isEqualTo(left);
    assertThat(left.multiply(Rational.of(denominator))).isEqualTo(Rational.of(first));
    assertThat(left.compareTo(right)).isEqualTo(left.subtract(right).signum());
    assertThat(Rational.of(left.floor())).isBetween(left.subtract(Rational.ONE), left);
    assertThat(second == 0 ? left : left.divide(right).multiply(right)).isEqualTo(left);
  }
}
