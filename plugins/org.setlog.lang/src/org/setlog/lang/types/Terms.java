package org.setlog.lang.types;

import java.util.List;
import org.setlog.lang.syntax.Expr;

/** Builds and takes apart the calls and connectives of formulas. */
public final class Terms {

  private Terms() {}

  /** The name of an atom or a compound, and the empty string for any other term. */
  public static String name(Expr term) {
    if (term instanceof Expr.Compound compound) {
      return compound.name();
    }
    return term instanceof Expr.Atom atom ? atom.name() : "";
  }

  public static List<Expr> arguments(Expr term) {
    return term instanceof Expr.Compound compound ? compound.arguments() : List.of();
  }

  /** Such as {@code un/3}. */
  public static String indicator(Expr term) {
    return name(term) + "/" + arguments(term).size();
  }

  public static Expr call(String name, List<Expr> arguments) {
    return arguments.isEmpty() ? new Expr.Atom(name) : new Expr.Compound(name, arguments);
  }

  /** The items of a list, or the term itself if it is no list. */
  public static List<Expr> items(Expr term) {
    if (term instanceof Expr.ListOf list && list.tail().equals(Expr.EMPTY_LIST)) {
      return list.items();
    }
    return term.equals(Expr.EMPTY_LIST) ? List.of() : List.of(term);
  }

  public static Expr and(List<Expr> formulas) {
    return joined("&", formulas, Expr.TRUE);
  }

  public static Expr or(List<Expr> formulas) {
    return joined("or", formulas, Expr.FALSE);
  }

  private static Expr joined(String operator, List<Expr> formulas, Expr neutral) {
    Expr joined = neutral;
    for (int i = formulas.size() - 1; i >= 0; i--) {
      Expr formula = formulas.get(i);
      if (!formula.equals(neutral)) {
        joined = joined.equals(neutral) ? formula : Expr.of(operator, formula, joined);
      }
    }
    return joined;
  }
}
