package org.setlog.logic;

import java.util.List;

/** Replaces the loose bound variables of a term without capture. */
public final class Substitution {
  /** Says what stands for a loose variable, as seen from outside the whole term. */
  @FunctionalInterface
  public interface Replacement {
    Term of(int index, Sort sort);
  }

  private Substitution() {}

  /** Raises every loose index, as when the term moves under {@code amount} more variables. */
  public static Term shift(Term term, int amount) {
    return amount == 0 ? term : replace(term, (index, sort) -> Term.bound(index + amount, sort));
  }

  /** Gives values, in the order of declaration, to the variables of the binder around a body. */
  public static Term instantiate(Term body, List<Term> values) {
    int count = values.size();
    return replace(
        body,
        (index, sort) ->
            index < count ? values.get(count - 1 - index) : Term.bound(index - count, sort));
  }

  public static Term replace(Term term, Replacement replacement) {
    return replace(term, 0, replacement);
  }

  private static Term replace(Term term, int depth, Replacement replacement) {
    if (term.looseDepth() <= depth) {
      return term;
    }
    if (term.is(Op.BOUND)) {
      return shift(replacement.of(term.index() - depth, term.sort()), depth);
    }
    int inner = term.op().isBinder() ? depth + term.boundSorts().size() : depth;
    Term[] arguments = new Term[term.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = replace(term.argument(i), inner, replacement);
    }
    return term.withArguments(arguments);
  }

  /** Whether the loose variable with this index occurs in the term. */
  public static boolean mentions(Term term, int index) {
    if (term.looseDepth() <= index) {
      return false;
    }
    if (term.is(Op.BOUND)) {
      return term.index() == index;
    }
    int inner = term.op().isBinder() ? index + term.boundSorts().size() : index;
    for (int i = 0; i < term.arity(); i++) {
      if (mentions(term.argument(i), inner)) {
        return true;
      }
    }
    return false;
  }
}
