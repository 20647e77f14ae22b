package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Guarded;
import org.setlog.solver.sat.IntList;

/** Finiteness, cardinality, minimum and maximum. */
final class Counting {
  /** A unary counter grows with the square of its inputs, so longer sums are added in pieces. */
  private static final int LONGEST_COUNTER = 64;

  private final Encoding encoding;

  Counting(Encoding encoding) {
    this.encoding = encoding;
  }

  int finite(Symbol set) {
    if (set instanceof Listed || Sorts.isFinite(set.sort())) {
      return Circuit.TRUE;
    }
    return encoding.signal(Op.FINITE, set, null, () -> isFinite(encoding.algebra.unfold(set)));
  }

  private int isFinite(Symbol set) {
    Circuit circuit = encoding.circuit;
    if (set instanceof Guarded guarded) {
      return circuit.implies(guarded.guard(), finite(guarded.set()));
    }
    if (!(set instanceof Built built)) {
      return guessFinite(set);
    }
    return switch (built.op()) {
      case INTERVAL -> Circuit.TRUE;
      case UNIVERSE, NATURALS, NATURALS1, SUCCESSOR, PREDECESSOR -> Circuit.FALSE;
      case IDENTITY, PROJECTION1, PROJECTION2 -> Circuit.FALSE;
      case UNION -> circuit.and(finite(built.left()), finite(built.right()));
      case POWERSET, CONVERSE -> finite(built.left());
      case PRODUCT ->
          circuit.implies(
              circuit.and(
                  encoding.membership.inhabited(built.left()),
                  encoding.membership.inhabited(built.right())),
              circuit.and(finite(built.left()), finite(built.right())));
      case DIFFERENCE, INTERSECTION, DOMAIN -> {
        int left = finite(built.left());
        boolean decisive =
            left == Circuit.TRUE
                || built.op() == Op.DIFFERENCE && finite(built.right()) == Circuit.TRUE;
        yield decisive ? left : circuit.or(left, guessFinite(set));
      }
      default -> guessFinite(set);
    };
  }

  private int guessFinite(Symbol set) {
    return encoding.listing.list(set) != null ? Circuit.TRUE : encoding.circuit.input();
  }

  Linear card(Symbol set) {
    return (Linear) encoding.symbol(Op.CARD, set, null, () -> count(encoding.algebra.unfold(set)));
  }

  private Linear count(Symbol set) {
    Integers integers = encoding.integers;
    if (set instanceof Built built && built.op() == Op.INTERVAL) {
      Linear length = ((Linear) built.right()).minus((Linear) built.left()).plus(1);
      return integers.either(integers.atMost(Linear.ZERO, length), length, Linear.ZERO);
    }
    Listed listed = encoding.listing.list(set);
    if (listed != null) {
      return countListed(listed);
    }
    if (set instanceof Guarded guarded) {
      return integers.either(guarded.guard(), card(guarded.set()), Linear.ZERO);
    }
    if (!(set instanceof Built built)) {
      return countListed(encoding.sampling.members(set));
    }
    return switch (built.op()) {
      case PRODUCT -> encoding.products.multiply(card(built.left()), card(built.right()));
      case POWERSET -> encoding.products.power(Linear.of(2), card(built.left()));
      case CONVERSE -> card(built.left());
      case TOTAL_FUNCTIONS -> encoding.products.power(card(built.right()), card(built.left()));
      case UNION -> card(built.left()).plus(card(built.right())).minus(countCommon(built));
      case DIFFERENCE -> card(built.left()).minus(countCommon(built));
      default -> countListed(encoding.sampling.members(set));
    };
  }

  private Linear countCommon(Built set) {
    return card(encoding.algebra.combine(Op.INTERSECTION, set.left(), set.right()));
  }

  private Linear countListed(Listed set) {
    List<Entry> entries = set.entries();
    IntList open = new IntList();
    int certain = 0;
    for (int i = 0; i < entries.size(); i++) {
      IntList repeats = new IntList();
      for (int j = 0; j < i && !set.isAllGround(); j++) {
        int same = encoding.values.equal(entries.get(i).value(), entries.get(j).value());
        repeats.add(encoding.circuit.and(entries.get(j).guard(), same));
      }
      int counts =
          encoding.circuit.and(entries.get(i).guard(), Circuit.not(encoding.circuit.or(repeats)));
      if (counts == Circuit.TRUE) {
        certain++;
      } else if (counts != Circuit.FALSE) {
        open.add(counts);
      }
    }
    Linear total = Linear.of(certain);
    for (int start = 0; start < open.size(); start += LONGEST_COUNTER) {
      int[] atLeast = counter(open, start, Math.min(open.size(), start + LONGEST_COUNTER));
      Linear piece = encoding.integers.fresh(Range.of(0, atLeast.length - 1));
      for (int count = 1; count < atLeast.length; count++) {
        int reached = encoding.integers.atMost(Linear.of(count), piece);
        encoding.solver.require(encoding.circuit.iff(atLeast[count], reached));
      }
      total = total.plus(piece);
    }
    return total;
  }

  /** For each number from 0, the signal that at least so many of these signals hold. */
  private int[] counter(IntList signals, int start, int end) {
    if (end - start == 1) {
      return new int[] {Circuit.TRUE, signals.get(start)};
    }
    int[] left = counter(signals, start, (start + end) / 2);
    int[] right = counter(signals, (start + end) / 2, end);
    int[] atLeast = new int[end - start + 1];
    for (int count = 0; count < atLeast.length; count++) {
      IntList splits = new IntList();
      for (int i = Math.max(0, count - right.length + 1); i <= count && i < left.length; i++) {
        splits.add(encoding.circuit.and(left[i], right[count - i]));
      }
      atLeast[count] = encoding.circuit.or(splits);
    }
    return atLeast;
  }

  /** The minimum or the maximum; any number if the set is empty. */
  Symbol extremum(Op op, Symbol set) {
    if (set instanceof Built built && built.op() == Op.INTERVAL) {
      return op == Op.MIN ? built.left() : built.right();
    }
    return encoding.symbol(op, set, null, () -> extremumOf(op, encoding.sampling.members(set)));
  }

  private Symbol extremumOf(Op op, Listed set) {
    if (set.isAllGround()) {
      Comparator<Entry> ascending =
          Comparator.comparing(entry -> ((Linear) entry.value()).offset());
      List<Entry> sorted = new ArrayList<>(set.entries());
      sorted.sort(op == Op.MIN ? ascending : ascending.reversed());
      if (sorted.isEmpty() || sorted.get(0).guard() == Circuit.TRUE) {
        return sorted.isEmpty() ? Linear.ZERO : sorted.get(0).value();
      }
      return encoding.integers.select(sorted);
    }
    Linear result = encoding.integers.fresh(encoding.shapes.rangeOf(set));
    Membership membership = encoding.membership;
    int bounds =
        membership.all(
            set,
            each ->
                op == Op.MIN
                    ? encoding.integers.atMost(result, (Linear) each)
                    : encoding.integers.atMost((Linear) each, result));
    int attained = encoding.circuit.and(bounds, membership.member(result, set));
    encoding.solver.require(encoding.circuit.implies(membership.inhabited(set), attained));
    return result;
  }
}
