package org.setlog.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.setlog.lang.syntax.Expr.Compound;
import org.setlog.lang.syntax.Expr.ListOf;
import org.setlog.lang.syntax.Expr.SetOf;
import org.setlog.lang.syntax.Expr.Variable;

/** Walks over terms. None of them recurses, so a term may be of any depth. */
public final class Exprs {
  private Exprs() {}

  /** The names of all variables, bound ones too, in the order of their first occurrence. */
  public static Set<String> variables(Expr term) {
    Set<String> names = new LinkedHashSet<>();
    visit(
        term,
        part -> {
          if (part instanceof Variable variable) {
            names.add(variable.name());
          }
        });
    return names;
  }

  /** Replaces all named variables at once, bound ones too. */
  public static Expr substitute(Expr term, Map<String, Expr> values) {
    return rewrite(
        term,
        part -> part instanceof Variable named ? values.getOrDefault(named.name(), part) : part);
  }

  /** The operands of a nest of {@code &}, from left to right. */
  public static List<Expr> conjuncts(Expr formula) {
    return operands(formula, "&");
  }

  /** The operands of a nest of one binary operator, from left to right. */
  public static List<Expr> operands(Expr term, String operator) {
    List<Expr> operands = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      if (next instanceof Compound both && both.is(operator, 2)) {
        pending.push(both.argument(1));
        pending.push(both.argument(0));
      } else {
        operands.add(next);
      }
    }
    return operands;
  }

  /** The conjunction of the formulas, which is {@code true} if there are none. */
  public static Expr and(List<Expr> formulas) {
    if (formulas.isEmpty()) {
      return Expr.TRUE;
    }
    Expr all = formulas.get(formulas.size() - 1);
    for (int i = formulas.size() - 2; i >= 0; i--) {
      all = new Compound("&", formulas.get(i), all);
    }
    return all;
  }

  /** Shows the visitor each subterm, parents first, from left to right. */
  public static void visit(Expr term, Consumer<Expr> visitor) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      visitor.accept(next);
      List<Expr> parts = parts(next);
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
  }

  /** Applies a rule once to each subterm, after its parts. */
  public static Expr rewrite(Expr term, UnaryOperator<Expr> rule) {
    record Open(Expr term, List<Expr> parts, List<Expr> done) {}
    Deque<Open> open = new ArrayDeque<>();
    open.push(new Open(term, parts(term), new ArrayList<>()));
    while (true) {
      Open top = open.element();
      if (top.done().size() < top.parts().size()) {
        Expr part = top.parts().get(top.done().size());
        List<Expr> parts = parts(part);
        if (parts.isEmpty()) {
          top.done().add(rule.apply(part));
        } else {
          open.push(new Open(part, parts, new ArrayList<>(parts.size())));
        }
        continue;
      }
      open.pop();
      Expr result =
          rule.apply(same(top.parts(), top.done()) ? top.term() : with(top.term(), top.done()));
      if (open.isEmpty()) {
        return result;
      }
      open.element().done().add(result);
    }
  }

  /** The arguments of a compound term, or the items of a list or set and then its tail. */
  public static List<Expr> parts(Expr term) {
    if (term instanceof Compound compound) {
      return compound.arguments();
    }
    if (term instanceof ListOf list) {
      return followedBy(list.items(), list.tail());
    }
    return term instanceof SetOf set ? followedBy(set.members(), set.tail()) : List.of();
  }

  private static List<Expr> followedBy(List<Expr> items, Expr tail) {
    List<Expr> all = new ArrayList<>(items.size() + 1);
    all.addAll(items);
    all.add(tail);
    return all;
  }

  private static boolean same(List<Expr> before, List<Expr> after) {
    for (int i = 0; i < before.size(); i++) {
      if (before.get(i) != after.get(i)) {
        return false;
      }
    }
    return true;
  }

  private static Expr with(Expr term, List<Expr> parts) {
    if (term instanceof Compound compound) {
      return new Compound(compound.name(), parts);
    }
    int last = parts.size() - 1;
    return term instanceof ListOf
        ? Expr.list(parts.subList(0, last), parts.get(last))
        : Expr.set(parts.subList(0, last), parts.get(last));
  }
}
