package org.setlog.solver.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.sat.IntList;

/** Equality and case distinction, for symbols of every sort. */
final class Values {
  private final Encoding encoding;

  Values(Encoding encoding) {
    this.encoding = encoding;
  }

  int equal(Symbol left, Symbol right) {
    encoding.budget.tick();
    if (left.equals(right)) {
      return Circuit.TRUE;
    }
    if (left instanceof Couple mine && right instanceof Couple theirs) {
      int firsts = equal(mine.first(), theirs.first());
      return firsts == Circuit.FALSE
          ? firsts
          : encoding.circuit.and(firsts, equal(mine.second(), theirs.second()));
    }
    if (left.isGround() && right.isGround()) {
      return Circuit.FALSE;
    }
    if (left instanceof Choice mine && right instanceof Choice theirs) {
      if (mine.isGround() || theirs.isGround()) {
        return mine.isGround() ? theirs.is(mine.start()) : mine.is(theirs.start());
      }
      return encoding.signal(Op.EQUAL, left, right, () -> sameChoice(mine, theirs));
    }
    if (left instanceof Linear mine && right instanceof Linear theirs) {
      return encoding.signal(Op.EQUAL, left, right, () -> encoding.integers.equal(mine, theirs));
    }
    int included = encoding.membership.subset(left, right);
    return included == Circuit.FALSE
        ? included
        : encoding.circuit.and(included, encoding.membership.subset(right, left));
  }

  private int sameChoice(Choice left, Choice right) {
    IntList cases = new IntList();
    for (int i = 0; i < Math.min(left.end(), right.end()); i++) {
      cases.add(encoding.circuit.and(left.is(i), right.is(i)));
    }
    return encoding.circuit.or(cases);
  }

  /** Whether the entries whose guards hold have different values. */
  int distinct(List<Entry> entries) {
    IntList clashes = new IntList();
    Map<Symbol, IntList> known = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.value().isGround()) {
        known.computeIfAbsent(entry.value(), key -> new IntList()).add(entry.guard());
        continue;
      }
      for (int j = 0; j < entries.size(); j++) {
        Entry other = entries.get(j);
        if (j < i || other.value().isGround()) {
          int both = encoding.circuit.and(entry.guard(), other.guard());
          clashes.add(encoding.circuit.and(both, equal(entry.value(), other.value())));
        }
      }
    }
    known.values().forEach(guards -> clashes.add(Circuit.not(encoding.circuit.atMostOne(guards))));
    return Circuit.not(encoding.circuit.or(clashes));
  }

  /** The value on which all entries whose guards hold agree; meaningless if there is none such. */
  Symbol select(Sort sort, List<Entry> cases) {
    if (cases.isEmpty()) {
      return anyOf(sort);
    }
    for (Entry entry : cases) {
      if (entry.guard() == Circuit.TRUE || cases.size() == 1) {
        return entry.value();
      }
    }
    return switch (sort.kind()) {
      case INTEGER -> encoding.integers.select(cases);
      case PAIR ->
          new Couple(
              select(sort.first(), project(cases, Entry::first)),
              select(sort.second(), project(cases, Entry::second)));
      case SET -> encoding.algebra.unionOf(sort, cases);
      default -> selectChoice(sort, cases);
    };
  }

  private static List<Entry> project(List<Entry> cases, Function<Entry, Symbol> part) {
    return cases.stream().map(entry -> new Entry(entry.guard(), part.apply(entry))).toList();
  }

  private Choice selectChoice(Sort sort, List<Entry> cases) {
    int[] options =
        new int[cases.stream().mapToInt(entry -> ((Choice) entry.value()).end()).max().orElse(0)];
    for (Entry entry : cases) {
      Choice choice = (Choice) entry.value();
      for (int i = choice.start(); i < choice.end(); i++) {
        int chosen = encoding.circuit.and(entry.guard(), choice.is(i));
        options[i] = encoding.circuit.or(options[i], chosen);
      }
    }
    return Choice.among(sort, options);
  }

  /** The simplest value of a sort. */
  static Symbol anyOf(Sort sort) {
    return switch (sort.kind()) {
      case INTEGER -> Linear.ZERO;
      case PAIR -> new Couple(anyOf(sort.first()), anyOf(sort.second()));
      case SET -> Listed.empty(sort);
      default -> Choice.element(sort, 0);
    };
  }
}
