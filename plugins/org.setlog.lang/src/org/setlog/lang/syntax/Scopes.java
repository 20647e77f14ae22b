package org.setlog.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.setlog.lang.syntax.Expr.Compound;
import org.setlog.lang.syntax.Expr.ListOf;
import org.setlog.lang.syntax.Expr.Variable;

/** Tells free variables from those that a quantifier, a let or a comprehension binds. */
public final class Scopes {
  private static final Set<String> BINDERS =
      Set.of(
          "foreach",
          "nforeach",
          "exists",
          "nexists",
          "forall",
          "ris",
          "let",
          "nlet",
          Expr.COMPREHENSION);

  private record Scoped(Expr term, Set<String> bound) {}

  private Scopes() {}

  /** The names of the free variables, in the order of their first occurrence. */
  public static Set<String> freeVariables(Expr term) {
    Set<String> free = new LinkedHashSet<>();
    Deque<Scoped> pending = new ArrayDeque<>(List.of(new Scoped(term, Set.of())));
    while (!pending.isEmpty()) {
      Scoped next = pending.pop();
      if (next.term() instanceof Variable variable && !next.bound().contains(variable.name())) {
        free.add(variable.name());
      }
      List<Scoped> parts = parts(next.term(), next.bound());
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
    return free;
  }

  private static List<Scoped> parts(Expr term, Set<String> bound) {
    if (!(term instanceof Compound binder
        && binder.arity() > 1
        && BINDERS.contains(binder.name()))) {
      return Exprs.parts(term).stream().map(part -> new Scoped(part, bound)).toList();
    }
    List<Scoped> parts = new ArrayList<>();
    Set<String> inner = new HashSet<>(bound);
    Expr first = binder.argument(0);
    for (Expr range : first instanceof ListOf several ? several.items() : List.of(first)) {
      if (range instanceof Compound membership && membership.is("in", 2)) {
        parts.add(new Scoped(membership.argument(1), Set.copyOf(inner)));
        inner.addAll(Exprs.variables(membership.argument(0)));
      } else {
        inner.addAll(Exprs.variables(range));
      }
    }
    if (binder.argument(1) instanceof ListOf parameters) {
      inner.addAll(Exprs.variables(parameters));
    }
    for (Expr part : binder.arguments().subList(1, binder.arity())) {
      parts.add(new Scoped(part, inner));
    }
    return parts;
  }
}
