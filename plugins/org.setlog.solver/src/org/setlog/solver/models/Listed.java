package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Sort;
import org.setlog.solver.sat.IntList;

/**
 * A set as a list of possible members, each with the signal that it is one. Elements of carrier
 * sets are spelt out where that is affordable, so a relation between them is a matrix. Other
 * members may turn out equal. Compared by identity.
 */
final class Listed implements Symbol {
  /** The value is a member if the guard holds. */
  record Entry(int guard, Symbol value) {
    Symbol first() {
      return ((Couple) value).first();
    }

    Symbol second() {
      return ((Couple) value).second();
    }
  }

  private final Sort sort;
  private final List<Entry> entries;
  private final Map<Symbol, Integer> positions;
  private final boolean allGround;
  private @Nullable Map<Symbol, List<Entry>> rows;
  private final List<Entry> rowless = new ArrayList<>();

  private Listed(Sort sort, List<Entry> entries, Map<Symbol, Integer> positions) {
    this.sort = sort;
    this.entries = entries;
    this.positions = positions;
    boolean ground = true;
    for (Entry entry : entries) {
      ground &= entry.value().isGround();
    }
    allGround = ground;
  }

  static Listed empty(Sort sort) {
    return new Listed(sort, List.of(), Map.of());
  }

  @Override
  public Sort sort() {
    return sort;
  }

  List<Entry> entries() {
    return entries;
  }

  int size() {
    return entries.size();
  }

  boolean isAllGround() {
    return allGround;
  }

  /** The guard of the entry with this very symbol. */
  int guardOf(Symbol value) {
    Integer position = positions.get(value);
    return position == null ? Circuit.FALSE : entries.get(position).guard();
  }

  /** The entries of a relation whose first component may equal the argument. */
  List<Entry> entriesFrom(Symbol argument) {
    if (!argument.isGround()) {
      return entries;
    }
    if (rows == null) {
      rows = new HashMap<>();
      for (Entry entry : entries) {
        if (entry.first().isGround()) {
          rows.computeIfAbsent(entry.first(), key -> new ArrayList<>()).add(entry);
        } else {
          rowless.add(entry);
        }
      }
    }
    List<Entry> row = rows.getOrDefault(argument, List.of());
    return rowless.isEmpty() ? row : Stream.concat(row.stream(), rowless.stream()).toList();
  }

  /** Collects members, and merges the guards of those that are the same symbol. */
  static final class Builder {
    private static final int MOST_SPELLINGS = 1024;

    private final Circuit circuit;
    private final Budget budget;
    private final Sort sort;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Symbol, Integer> positions = new HashMap<>();
    private final Map<Integer, IntList> alternatives = new HashMap<>();

    Builder(Circuit circuit, Budget budget, Sort sort) {
      this.circuit = circuit;
      this.budget = budget;
      this.sort = sort;
    }

    Builder add(int guard, Symbol value) {
      if (guard != Circuit.FALSE) {
        long spellings = spellings(value);
        if (spellings == 1 || spellings > MOST_SPELLINGS) {
          put(guard, value);
        } else {
          spell(guard, value, this::put);
        }
      }
      return this;
    }

    Builder addAll(int guard, Listed set) {
      if (guard != Circuit.FALSE) {
        set.entries.forEach(entry -> put(circuit.and(guard, entry.guard()), entry.value()));
      }
      return this;
    }

    private static long spellings(Symbol value) {
      if (value instanceof Couple couple) {
        return Math.min(spellings(couple.first()) * spellings(couple.second()), Integer.MAX_VALUE);
      }
      return value instanceof Choice choice ? choice.end() - choice.start() : 1;
    }

    private void spell(int guard, Symbol value, BiConsumer<Integer, Symbol> sink) {
      if (value instanceof Couple couple) {
        spell(
            guard,
            couple.first(),
            (left, first) ->
                spell(
                    left,
                    couple.second(),
                    (both, second) -> sink.accept(both, new Couple(first, second))));
      } else if (value instanceof Choice choice) {
        for (int i = choice.start(); i < choice.end(); i++) {
          sink.accept(circuit.and(guard, choice.is(i)), Choice.element(choice.sort(), i));
        }
      } else {
        sink.accept(guard, value);
      }
    }

    private void put(int guard, Symbol value) {
      budget.tick();
      if (guard == Circuit.FALSE) {
        return;
      }
      Integer position = positions.putIfAbsent(value, entries.size());
      if (position == null) {
        circuit.hold(2);
        entries.add(new Entry(guard, value));
      } else {
        alternatives.computeIfAbsent(position, key -> new IntList()).add(guard);
      }
    }

    Listed build() {
      alternatives.forEach(
          (position, guards) -> {
            guards.add(entries.get(position).guard());
            entries.set(position, new Entry(circuit.or(guards), entries.get(position).value()));
          });
      return new Listed(sort, entries, positions);
    }
  }
}
