package org.setlog.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setlog.logic.Term;
import org.setlog.solver.sat.IntList;

/**
 * Says how far each hypothesis is from a goal. A symbol leads to the hypotheses that declare it and
 * to those in which it is among the rarest symbols, as in Hoder and Voronkov's SInE.
 */
final class Rings {
  /** Selected, or reached from the goal in one step. */
  static final int INNER = 0;

  /** Reached in two steps. */
  static final int NEAR = 1;

  /** Reached in any number of steps. */
  static final int LINKED = 2;

  /** Shares a symbol with the goal or a selected hypothesis, or is reached from one that does. */
  static final int RELATED = 3;

  static final int OUTER = 4;

  private static final double RARITY_TOLERANCE = 1.5;

  private final Problem problem;
  private final Map<String, IntList> mentions = new HashMap<>();
  private final int[] rarest;

  Rings(Problem problem) {
    this.problem = problem;
    rarest = new int[problem.hypotheses().size()];
    for (int position = 0; position < rarest.length; position++) {
      for (String symbol : symbols(position).all()) {
        mentions.computeIfAbsent(symbol, key -> new IntList()).add(position);
      }
    }
  }

  private Symbols symbols(int position) {
    return problem.hypotheses().get(position).symbols();
  }

  /** The ring of each hypothesis. */
  int[] around(Term goal) {
    Walk walk = new Walk();
    List<String> centre = new ArrayList<>(Symbols.of(goal).all());
    walk.reach(centre);
    walk.step(INNER);
    for (int position = 0; position < rarest.length; position++) {
      if (problem.selected().contains(position)) {
        walk.include(position, INNER);
        centre.addAll(symbols(position).all());
      } else if (symbols(position).all().isEmpty()) {
        walk.include(position, NEAR);
      }
    }
    walk.step(NEAR);
    walk.close(LINKED);
    for (String symbol : centre) {
      IntList positions = mentions.get(symbol);
      for (int i = 0; positions != null && i < positions.size(); i++) {
        walk.include(positions.get(i), RELATED);
      }
    }
    walk.close(RELATED);
    return walk.rings;
  }

  private boolean leadsTo(String symbol, int occurrences, int position) {
    if (rarest[position] == 0) {
      rarest[position] = Integer.MAX_VALUE;
      for (String other : symbols(position).all()) {
        rarest[position] = Math.min(rarest[position], mentions.get(other).size());
      }
    }
    return occurrences <= RARITY_TOLERANCE * rarest[position]
        || symbols(position).subjects().contains(symbol);
  }

  /** A breadth-first walk from symbols to hypotheses to their symbols. */
  private final class Walk {
    private final int[] rings = new int[rarest.length];
    private final Set<String> reached = new HashSet<>();
    private List<String> frontier = new ArrayList<>();

    Walk() {
      Arrays.fill(rings, OUTER);
    }

    void reach(Collection<String> symbols) {
      for (String symbol : symbols) {
        if (reached.add(symbol)) {
          frontier.add(symbol);
        }
      }
    }

    void include(int position, int ring) {
      if (rings[position] == OUTER) {
        rings[position] = ring;
        reach(symbols(position).all());
      }
    }

    void step(int ring) {
      List<String> symbols = frontier;
      frontier = new ArrayList<>();
      for (String symbol : symbols) {
        IntList positions = mentions.get(symbol);
        for (int i = 0; positions != null && i < positions.size(); i++) {
          int position = positions.get(i);
          if (rings[position] == OUTER && leadsTo(symbol, positions.size(), position)) {
            include(position, ring);
          }
        }
      }
    }

    void close(int ring) {
      while (!frontier.isEmpty()) {
        step(ring);
      }
    }
  }
}
