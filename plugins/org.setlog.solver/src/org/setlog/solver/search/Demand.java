package org.setlog.solver.search;

import org.setlog.solver.sat.Clause;

/** A clause that, while it is active, the search must satisfy with a relevant literal. */
final class Demand {
  /** Its place among the clauses that wait for a decision. */
  record Turn(Demand demand, double activity, int generation, int age) implements Comparable<Turn> {
    @Override
    public int compareTo(Turn other) {
      if (activity != other.activity) {
        return Double.compare(other.activity, activity);
      }
      return generation != other.generation ? generation - other.generation : age - other.age;
    }
  }

  final Clause clause;

  /** In the order of the formula, which has its guards first. */
  final int[] literals;

  boolean active;
  boolean satisfied;
  Depth depth = Depth.of(0);
  int age;

  Demand(Clause clause, int[] literals) {
    this.clause = clause;
    this.literals = literals;
  }
}
