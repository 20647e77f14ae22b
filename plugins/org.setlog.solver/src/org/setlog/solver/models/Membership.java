package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.setlog.logic.Op;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;
import org.setlog.solver.sat.IntList;

/** Membership, inclusion and emptiness. */
final class Membership {
  private final Encoding encoding;

  Membership(Encoding encoding) {
    this.encoding = encoding;
  }

  int member(Symbol value, Symbol set) {
    if (set instanceof Listed listed && listed.isAllGround() && value.isGround()) {
      encoding.budget.tick();
      return listed.guardOf(value);
    }
    if (SetAlgebra.is(set, Op.UNIVERSE)) {
      return Circuit.TRUE;
    }
    return encoding.signal(
        Op.MEMBER, value, set, () -> inUnfolded(value, encoding.algebra.unfold(set)));
  }

  private int inUnfolded(Symbol value, Symbol set) {
    if (set instanceof Listed listed) {
      IntList cases = new IntList();
      for (Entry entry :
          value instanceof Couple pair ? listed.entriesFrom(pair.first()) : listed.entries()) {
        cases.add(encoding.circuit.and(entry.guard(), encoding.values.equal(value, entry.value())));
      }
      return encoding.circuit.or(cases);
    }
    if (set instanceof Guarded guarded) {
      return encoding.circuit.and(guarded.guard(), member(value, guarded.set()));
    }
    if (set instanceof Filtered filtered) {
      return encoding.binders.member(value, filtered);
    }
    return inBuilt(value, (Built) set);
  }

  private int inBuilt(Symbol value, Built set) {
    if (set.op().isArrow()) {
      return encoding.relations.inArrow(value, set);
    }
    Circuit circuit = encoding.circuit;
    return switch (set.op()) {
      case UNIVERSE -> Circuit.TRUE;
      case NATURALS -> encoding.integers.atMost(Linear.ZERO, (Linear) value);
      case NATURALS1 -> encoding.integers.atMost(Linear.ONE, (Linear) value);
      case INTERVAL ->
          encoding.integers.within((Linear) value, (Linear) set.left(), (Linear) set.right());
      case UNION -> circuit.or(member(value, set.left()), member(value, set.right()));
      case INTERSECTION -> circuit.and(member(value, set.left()), member(value, set.right()));
      case DIFFERENCE ->
          circuit.and(member(value, set.left()), Circuit.not(member(value, set.right())));
      case POWERSET -> subset(value, set.left());
      case INTERSECTION_OF -> all(set.left(), each -> member(value, each));
      case DOMAIN -> {
        Listed listed = encoding.listing.list(set);
        yield listed != null
            ? member(value, listed)
            : inhabited(encoding.relations.images(set.left(), value));
      }
      default -> inRelation((Couple) value, set);
    };
  }

  private int inRelation(Couple pair, Built relation) {
    return switch (relation.op()) {
      case PRODUCT ->
          encoding.circuit.and(
              member(pair.first(), relation.left()), member(pair.second(), relation.right()));
      case CONVERSE -> member(new Couple(pair.second(), pair.first()), relation.left());
      default -> member(pair.second(), encoding.relations.images(relation, pair.first()));
    };
  }

  int subset(Symbol part, Symbol whole) {
    if (part == whole || SetAlgebra.is(whole, Op.UNIVERSE)) {
      return Circuit.TRUE;
    }
    return encoding.signal(Op.SUBSET, part, whole, () -> included(part, whole));
  }

  private int included(Symbol part, Symbol whole) {
    Circuit circuit = encoding.circuit;
    if (part instanceof Guarded guarded) {
      return circuit.implies(guarded.guard(), subset(guarded.set(), whole));
    }
    if (part instanceof Built built && built.op() == Op.UNION) {
      return circuit.and(subset(built.left(), whole), subset(built.right(), whole));
    }
    if (part instanceof Built inner
        && inner.op() == Op.PRODUCT
        && whole instanceof Built outer
        && outer.op() == Op.PRODUCT) {
      return circuit.implies(
          circuit.and(inhabited(inner.left()), inhabited(inner.right())),
          circuit.and(subset(inner.left(), outer.left()), subset(inner.right(), outer.right())));
    }
    if (part instanceof Built built && built.op() == Op.INTERVAL) {
      Linear least = (Linear) built.left();
      Linear greatest = (Linear) built.right();
      int empty = encoding.integers.less(greatest, least);
      if (SetAlgebra.isKnownEmpty(whole)) {
        return empty;
      }
      if (SetAlgebra.is(whole, Op.INTERVAL)
          || SetAlgebra.is(whole, Op.NATURALS)
          || SetAlgebra.is(whole, Op.NATURALS1)) {
        return circuit.or(empty, circuit.and(member(least, whole), member(greatest, whole)));
      }
      Listed listed = encoding.listing.isShort(built) ? null : encoding.listing.list(whole);
      if (listed != null) {
        return circuit.or(empty, isGapless(least, greatest, listed));
      }
    }
    int sampled = all(part, each -> member(each, whole));
    if (encoding.listing.list(part) != null) {
      return sampled;
    }
    Counting counting = encoding.counting;
    return circuit.and(sampled, circuit.implies(counting.finite(whole), counting.finite(part)));
  }

  /** A finite set covers an interval if it has the start, and the successor of each inner point. */
  private int isGapless(Linear least, Linear greatest, Listed set) {
    int continued =
        all(
            set,
            each ->
                encoding.circuit.implies(
                    encoding.integers.within((Linear) each, least, greatest.plus(-1)),
                    member(((Linear) each).plus(1), set)));
    return encoding.circuit.and(member(least, set), continued);
  }

  int inhabited(Symbol set) {
    return Circuit.not(subset(set, encoding.algebra.nullary(Op.EMPTY, set.sort())));
  }

  /** Whether all members pass the test, or all samples if the set cannot be listed. */
  int all(Symbol set, ToIntFunction<Symbol> test) {
    IntList cases = new IntList();
    for (Entry entry : encoding.sampling.members(set).entries()) {
      int passes = encoding.circuit.implies(entry.guard(), test.applyAsInt(entry.value()));
      if (passes == Circuit.FALSE) {
        return passes;
      }
      cases.add(passes);
    }
    return encoding.circuit.and(cases);
  }

  int partition(Symbol whole, List<Symbol> blocks) {
    List<Entry> members = new ArrayList<>();
    IntList conditions = new IntList();
    for (int i = 0; i < blocks.size(); i++) {
      Symbol block = blocks.get(i);
      conditions.add(subset(block, whole));
      if (block instanceof Listed listed && listed.isAllGround()) {
        members.addAll(listed.entries());
        continue;
      }
      for (int j = 0; j < blocks.size(); j++) {
        Symbol other = blocks.get(j);
        if (j < i || other instanceof Listed listed && listed.isAllGround()) {
          Symbol common = encoding.algebra.combine(Op.INTERSECTION, other, block);
          conditions.add(Circuit.not(inhabited(common)));
        }
      }
    }
    conditions.add(encoding.values.distinct(members));
    List<Entry> all = blocks.stream().map(block -> new Entry(Circuit.TRUE, block)).toList();
    conditions.add(subset(whole, encoding.algebra.unionOf(whole.sort(), all)));
    return encoding.circuit.and(conditions);
  }
}
