package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.setlog.logic.values.Value;

/**
 * The solutions of a condition on one variable: arithmetic progressions between its critical
 * points, and whether more lie without end below or above those.
 */
record IntegerSet(List<Run> runs, BigInteger step, boolean endlessBelow, boolean endlessAbove) {
  /** The members from {@code first} to {@code last}, one step apart. */
  record Run(BigInteger first, BigInteger last) {}

  static IntegerSet solving(Condition condition, int variable, Elimination elimination) {
    BigInteger step = Elimination.period(variable, condition);
    TreeSet<BigInteger> cuts = new TreeSet<>(List.of(BigInteger.ZERO));
    for (Condition.Atom atom : condition.atoms().filter(each -> !each.isPeriodic()).toList()) {
      Linear form = atom.form();
      BigInteger root =
          Arithmetic.floorDivide(form.constant().negate(), form.coefficient(variable));
      cuts.add(root);
      cuts.add(root.add(BigInteger.ONE));
    }
    // Beyond the outermost cuts the condition repeats, so one more period shows all there is.
    BigInteger below = cuts.first().subtract(step);
    BigInteger above = cuts.last();
    cuts.add(below);
    cuts.add(above.add(step));
    List<Run> runs = new ArrayList<>();
    BigInteger start = below;
    for (BigInteger end : cuts.tailSet(below, false)) {
      for (BigInteger offset : Elimination.upTo(step.min(end.subtract(start)))) {
        BigInteger first = start.add(offset);
        if (elimination
            .at(variable, Linear.of(first), BigInteger.ONE, condition)
            .equals(Condition.TRUE)) {
          BigInteger room = end.subtract(BigInteger.ONE).subtract(first);
          runs.add(new Run(first, first.add(room).subtract(room.mod(step))));
        }
      }
      start = end;
    }
    return new IntegerSet(
        runs,
        step,
        runs.stream().anyMatch(run -> run.first.compareTo(below.add(step)) < 0),
        runs.stream().anyMatch(run -> run.first.compareTo(above) >= 0));
  }

  /** Undecided if the set is infinite. */
  BigInteger size() {
    if (endlessBelow || endlessAbove) {
      throw Undecided.INSTANCE;
    }
    return runs.stream()
        .map(run -> run.last.subtract(run.first).divide(step).add(BigInteger.ONE))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Undecided if there is none. */
  BigInteger extremum(boolean least) {
    if (least ? endlessBelow : endlessAbove) {
      throw Undecided.INSTANCE;
    }
    return runs.stream()
        .map(least ? Run::first : Run::last)
        .reduce(least ? BigInteger::min : BigInteger::max)
        .orElseThrow(() -> Undecided.INSTANCE);
  }

  Candidates asCandidates() {
    if (endlessBelow || endlessAbove || size().compareTo(BigInteger.valueOf(Listing.LIMIT)) > 0) {
      return Candidates.ANY;
    }
    List<Value> members = new ArrayList<>();
    for (Run run : runs) {
      for (BigInteger n = run.first; n.compareTo(run.last) <= 0; n = n.add(step)) {
        members.add(Value.of(n));
      }
    }
    return Candidates.of(members);
  }
}
