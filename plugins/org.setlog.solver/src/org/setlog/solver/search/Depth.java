package org.setlog.solver.search;

/**
 * How far a formula is from the goal.
 *
 * @param cost when it is unfolded, and the least cost of its instances
 * @param generation the generation of the terms that it brings in
 */
public record Depth(int cost, int generation) {
  /** For an instance, whose new terms are as deep as it was costly. */
  public static Depth of(int cost) {
    return new Depth(cost, cost);
  }
}
