package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.solver.sat.IntList;

/**
 * Shared and-gates over inputs and linear comparisons. A signal is twice a node's number, plus one
 * if it is negated. Gates fold constants, so what is known outright costs no node.
 */
final class Circuit {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** {@code sum ≤ bound}; the sum has no constant, and coprime coefficients, the first positive. */
  record Comparison(Linear sum, BigInteger bound) {}

  /** Bounds the memory: nodes, their connections and whatever else is {@linkplain #hold held}. */
  private static final int MOST_CELLS = 2_000_000;

  private static final int[] NO_OPERANDS = {};

  private final Budget budget;
  private final List<int[]> operands = new ArrayList<>(List.of(NO_OPERANDS));
  private final Map<Comparison, Integer> comparisonSignals = new HashMap<>();
  private final Map<Integer, Comparison> comparisons = new HashMap<>();

  /** The gates by their operands, with open addressing. */
  private int[] table = new int[256];

  private long cells;

  Circuit(Budget budget) {
    this.budget = budget;
  }

  static int not(int signal) {
    return signal ^ 1;
  }

  static int constant(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static int node(int signal) {
    return signal >> 1;
  }

  static boolean isNegated(int signal) {
    return (signal & 1) != 0;
  }

  int size() {
    return operands.size();
  }

  /** Empty unless the node is a gate. */
  int[] operands(int node) {
    return operands.get(node);
  }

  @Nullable Comparison comparison(int node) {
    return comparisons.get(node);
  }

  /** Accounts for memory that lives as long as the circuit. */
  void hold(int amount) {
    cells += amount;
    if (cells > MOST_CELLS) {
      throw new TooLarge();
    }
  }

  int input() {
    return add(NO_OPERANDS);
  }

  int compare(Comparison comparison) {
    Integer known = comparisonSignals.get(comparison);
    if (known == null) {
      hold(8);
      known = input();
      comparisonSignals.put(comparison, known);
      comparisons.put(node(known), comparison);
    }
    return known;
  }

  int and(int left, int right) {
    if (left == FALSE || right == FALSE || left == not(right)) {
      return FALSE;
    }
    if (left == TRUE || right == TRUE || left == right) {
      return left == TRUE ? right : left;
    }
    return gate(new int[] {Math.min(left, right), Math.max(left, right)});
  }

  int and(IntList signals) {
    return conjunction(signals.toArray());
  }

  int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  int or(IntList signals) {
    int[] negated = signals.toArray();
    for (int i = 0; i < negated.length; i++) {
      negated[i] = not(negated[i]);
    }
    return not(conjunction(negated));
  }

  int implies(int premise, int conclusion) {
    return or(not(premise), conclusion);
  }

  int iff(int left, int right) {
    return and(implies(left, right), implies(right, left));
  }

  int atMostOne(IntList signals) {
    IntList clashes = new IntList();
    int earlier = FALSE;
    for (int i = 0; i < signals.size(); i++) {
      clashes.add(and(earlier, signals.get(i)));
      earlier = i + 1 < signals.size() ? or(earlier, signals.get(i)) : earlier;
    }
    return not(or(clashes));
  }

  private int conjunction(int[] signals) {
    Arrays.sort(signals);
    int kept = 0;
    for (int signal : signals) {
      if (signal == FALSE || kept > 0 && signals[kept - 1] == not(signal)) {
        return FALSE;
      }
      if (signal != TRUE && (kept == 0 || signals[kept - 1] != signal)) {
        signals[kept++] = signal;
      }
    }
    return kept == 0 ? TRUE : kept == 1 ? signals[0] : gate(Arrays.copyOf(signals, kept));
  }

  private int gate(int[] signals) {
    budget.tick();
    if (2 * size() > table.length) {
      table = new int[8 * Integer.highestOneBit(size())];
      for (int node = 1; node < size(); node++) {
        if (operands(node).length > 0) {
          table[slot(operands(node))] = node;
        }
      }
    }
    int slot = slot(signals);
    if (table[slot] == 0) {
      table[slot] = node(add(signals));
    }
    return table[slot] << 1;
  }

  private int slot(int[] signals) {
    int hash = 0;
    for (int signal : signals) {
      hash = (hash + signal) * 0x9E3779B1;
    }
    int slot = (hash ^ hash >>> 15) & table.length - 1;
    while (table[slot] != 0 && !Arrays.equals(operands(table[slot]), signals)) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private int add(int[] signals) {
    hold(1 + signals.length);
    operands.add(signals);
    return size() - 1 << 1;
  }
}
