package org.setlog.lang.answers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Var;

/** Builds and inspects terms. Walks loop on the last argument, so long lists need no stack. */
final class Terms {
  /** A set as its listed members and the rest, which is a variable or a ground set. */
  record Listed(List<Term> members, Term tail) {}

  private Terms() {}

  static Term and(Term... goals) {
    Term all = goals[goals.length - 1];
    for (int i = goals.length - 2; i >= 0; i--) {
      all = new Struct("&", goals[i], all);
    }
    return all;
  }

  static Term or(Term first, Term second) {
    return new Struct("or", first, second);
  }

  /** A constraint on terms whose sets are already normal. */
  static Struct goal(String name, Term... args) {
    Term[] held = new Term[args.length];
    Arrays.setAll(held, i -> hold(args[i]));
    return new Struct(name, held);
  }

  /** The term behind a bound variable, which keeps syntactic walks out of it. */
  static Term hold(Term term) {
    Var holder = new Var(0);
    holder.binding = term.resolved();
    return holder;
  }

  static Term pair(Term first, Term second) {
    return new Struct(Term.CONS, first, new Struct(Term.CONS, second, Term.NIL));
  }

  static boolean isPair(Term term) {
    return term instanceof Struct first
        && first.is(Term.CONS, 2)
        && first.arg(1) instanceof Struct second
        && second.is(Term.CONS, 2)
        && Term.NIL.equals(second.arg(1));
  }

  static Term key(Term pair) {
    return ((Struct) pair).arg(0);
  }

  static Term image(Term pair) {
    return key(((Struct) pair).arg(1));
  }

  static Term chain(String functor, List<Term> items, Term tail) {
    Term chain = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = new Struct(functor, items.get(i), chain);
    }
    return chain;
  }

  static Listed unchain(String functor, Term chain) {
    List<Term> items = new ArrayList<>();
    Term rest = chain.resolved();
    while (rest instanceof Struct cell && cell.is(functor, 2)) {
      items.add(cell.args[0]);
      rest = cell.arg(1);
    }
    return new Listed(items, rest);
  }

  static Listed listed(Term set) {
    return unchain(Term.WITH, set);
  }

  /** Whether a resolved term is a set other than a variable. */
  static boolean isSet(Term term) {
    return term instanceof Members || term instanceof Struct struct && struct.is(Term.WITH, 2);
  }

  static boolean isEmptySet(Term term) {
    return term instanceof Members members && members.isEmpty();
  }

  /** One member of a resolved, non-empty set. */
  static Term first(Term set) {
    return set instanceof Members members ? members.first() : ((Struct) set).arg(0);
  }

  /** A set that makes up the whole together with {@link #first}. */
  static Term rest(Term set) {
    return set instanceof Members members ? members.rest() : ((Struct) set).arg(1);
  }

  static boolean identical(Term first, Term second) {
    return Order.compare(first, second) == 0;
  }

  /** The unbound variables, in the order of their first occurrence. */
  static Set<Var> variables(Term term) {
    Set<Var> found = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(term);
    while (!pending.isEmpty()) {
      Term next = pending.pop().resolved();
      if (next instanceof Var variable) {
        found.add(variable);
      } else if (next instanceof Struct struct && struct.value == null) {
        for (int i = struct.args.length - 1; i >= 0; i--) {
          pending.push(struct.args[i]);
        }
      }
    }
    return found;
  }

  /** Rebuilds a term. Where the replacement is null, the part must be a struct and is entered. */
  static Term rewrite(Term term, Function<Term, @Nullable Term> replacement) {
    Deque<Struct> spine = new ArrayDeque<>();
    Term part = term;
    Term result = replacement.apply(part);
    while (result == null) {
      Struct struct = (Struct) part;
      spine.push(struct);
      part = struct.last();
      result = replacement.apply(part);
    }
    for (Struct struct : spine) {
      Term[] args = new Term[struct.args.length];
      for (int i = 0; i < args.length - 1; i++) {
        args[i] = rewrite(struct.args[i], replacement);
      }
      args[args.length - 1] = result;
      result = new Struct(struct.name, args);
    }
    return result;
  }
}
