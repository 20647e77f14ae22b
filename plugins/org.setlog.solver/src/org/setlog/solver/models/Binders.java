package org.setlog.solver.models;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.sat.IntList;

/** Expands quantifiers and comprehensions over the values that their variables can take. */
final class Binders {
  private record PlanKey(Term binder, BitSet given) {}

  private final Encoding encoding;
  private final Map<PlanKey, Plan> plans = new HashMap<>();

  Binders(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Whether an ∃ has a witness, or a ∀ has a counterexample. */
  int hasSolution(Term quantifier, Symbol[] outer, Polarity polarity) {
    IntList solutions = new IntList();
    new Walk(quantifier, outer, polarity).run((variables, guard) -> solutions.add(guard));
    return encoding.circuit.or(solutions);
  }

  int member(Symbol value, Filtered set) {
    Term result = set.comprehension().argument(1);
    IntList solutions = new IntList();
    Walk walk = walk(set);
    walk.assume(result, value);
    walk.run(
        (variables, guard) -> {
          int same = encoding.values.equal(encoding.terms.value(result, variables), value);
          solutions.add(encoding.circuit.and(guard, same));
        });
    return encoding.circuit.or(solutions);
  }

  Listed images(Filtered relation, Symbol argument) {
    Term result = relation.comprehension().argument(1);
    Listed.Builder images = encoding.newSet(Sort.set(relation.sort().target()));
    Walk walk = walk(relation);
    if (result.is(Op.PAIR)) {
      walk.assume(result.argument(0), argument);
    }
    walk.run(
        (variables, guard) -> {
          Couple pair = (Couple) encoding.terms.value(result, variables);
          int same = encoding.values.equal(pair.first(), argument);
          images.add(encoding.circuit.and(guard, same), pair.second());
        });
    return images.build();
  }

  /** Null if some variable ranges over a set that cannot be listed. */
  @Nullable Listed list(Filtered set) {
    Walk walk = walk(set);
    walk.exact = true;
    Listed members = collect(set, walk);
    return walk.abandoned ? null : members;
  }

  Listed sample(Filtered set) {
    return collect(set, walk(set));
  }

  private Listed collect(Filtered set, Walk walk) {
    Term result = set.comprehension().argument(1);
    Listed.Builder members = encoding.newSet(set.sort());
    walk.run((variables, guard) -> members.add(guard, encoding.terms.value(result, variables)));
    return members.build();
  }

  private Walk walk(Filtered set) {
    return new Walk(set.comprehension(), set.environment(), Polarity.BOTH);
  }

  /** Visits each assignment of one binder's variables, with the signal that it is a solution. */
  private final class Walk {
    private final Term binder;
    private final Symbol[] variables;
    private final Polarity polarity;
    private final BitSet given = new BitSet();
    private boolean exact;
    private boolean abandoned;

    Walk(Term binder, Symbol[] outer, Polarity polarity) {
      this.binder = binder;
      this.polarity = polarity;
      int count = binder.boundSorts().size();
      variables = new Symbol[count + outer.length];
      System.arraycopy(outer, 0, variables, count, outer.length);
    }

    /** Gives the variables in a pattern the values that they need for it to equal the value. */
    void assume(Term pattern, Symbol value) {
      Plan.collectLeaves(pattern, given);
      given.clear(binder.boundSorts().size(), Integer.MAX_VALUE);
      bind(pattern, value, given);
    }

    private void bind(Term pattern, Symbol value, BitSet indices) {
      if (pattern.is(Op.PAIR)) {
        bind(pattern.argument(0), ((Couple) value).first(), indices);
        bind(pattern.argument(1), ((Couple) value).second(), indices);
      } else if (pattern.is(Op.BOUND) && indices.get(pattern.index())) {
        variables[pattern.index()] = value;
      }
    }

    void run(ObjIntConsumer<Symbol[]> sink) {
      Plan plan = plans.computeIfAbsent(new PlanKey(binder, given), key -> Plan.of(binder, given));
      proceed(plan.steps(), 0, Circuit.TRUE, sink);
    }

    private void proceed(
        List<Plan.Step> steps, int from, int soFar, ObjIntConsumer<Symbol[]> sink) {
      int guard = soFar;
      int next = from;
      while (guard != Circuit.FALSE
          && next < steps.size()
          && steps.get(next) instanceof Plan.Test test) {
        int passes = encoding.terms.formula(test.condition(), variables, polarity);
        guard = encoding.circuit.and(guard, passes);
        next++;
      }
      if (guard == Circuit.FALSE || abandoned) {
        return;
      }
      if (next == steps.size()) {
        sink.accept(variables, guard);
        return;
      }
      Plan.Draw draw = (Plan.Draw) steps.get(next);
      for (Entry entry : candidates(draw.set())) {
        bind(draw.pattern(), entry.value(), draw.variables());
        int matches =
            encoding.values.equal(encoding.terms.value(draw.pattern(), variables), entry.value());
        int drawn = encoding.circuit.and(entry.guard(), matches);
        proceed(steps, next + 1, encoding.circuit.and(guard, drawn), sink);
      }
    }

    private List<Entry> candidates(Term source) {
      if (source.is(Op.ENUMERATION) && source.arity() == 1) {
        return List.of(
            new Entry(Circuit.TRUE, encoding.terms.value(source.argument(0), variables)));
      }
      Symbol set = encoding.terms.value(source, variables);
      if (polarity == Polarity.POSITIVE && prefersWitness(set)) {
        return entries(List.of(encoding.shapes.fresh(set)), set);
      }
      Listed listed = encoding.listing.list(set);
      if (listed != null) {
        return listed.entries();
      }
      abandoned |= exact;
      if (abandoned) {
        return List.of();
      }
      return polarity == Polarity.NEGATIVE
          ? entries(encoding.sampling.points(set), set)
          : encoding.sampling.members(set).entries();
    }

    /** Where only a solution helps, one unknown can stand for all candidates. */
    private boolean prefersWitness(Symbol set) {
      return binder.boundSorts().size() > 2
          || !(set instanceof Listed) && !Sorts.isFlat(set.sort().element());
    }

    private List<Entry> entries(Collection<Symbol> values, Symbol set) {
      return values.stream()
          .map(value -> new Entry(encoding.membership.member(value, set), value))
          .toList();
    }
  }
}
