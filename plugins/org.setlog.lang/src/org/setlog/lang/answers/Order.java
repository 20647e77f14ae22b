package org.setlog.lang.answers;

import java.util.Iterator;
import org.setlog.lang.answers.Term.Literal;
import org.setlog.lang.answers.Term.Local;
import org.setlog.lang.answers.Term.Num;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Sym;
import org.setlog.lang.answers.Term.Var;
import org.setlog.lang.syntax.Expr;

/** The standard order of resolved terms. Pairs with the same first component are neighbours. */
final class Order {
  private Order() {}

  static int compare(Term first, Term second) {
    Term left = first.resolved();
    Term right = second.resolved();
    while (left != right) {
      if (left instanceof Num a && right instanceof Num b) {
        return a.value().compareTo(b.value());
      }
      if (!(left instanceof Struct a && right instanceof Struct b)) {
        return compareLeaves(left, right);
      }
      int order = compareFunctor(a, b.name, b.args.length);
      for (int i = 0; order == 0 && i < a.args.length - 1; i++) {
        order = compare(a.args[i], b.args[i]);
      }
      if (order != 0) {
        return order;
      }
      left = a.last().resolved();
      right = b.last().resolved();
    }
    return 0;
  }

  /** Where a value stands relative to the lists that start with the key. */
  static int compareToKey(Term value, Term key) {
    if (value instanceof Struct struct) {
      int order = compareFunctor(struct, Term.CONS, 2);
      return order != 0 ? order : compare(struct.args[0], key);
    }
    return value instanceof Members ? 1 : -1;
  }

  private static int compareFunctor(Struct struct, String name, int arity) {
    return struct.args.length != arity ? struct.args.length - arity : struct.name.compareTo(name);
  }

  private static int compareLeaves(Term left, Term right) {
    if (rank(left) != rank(right)) {
      return rank(left) - rank(right);
    }
    if (left instanceof Sym a && right instanceof Sym b) {
      return a.name().compareTo(b.name());
    }
    if (left instanceof Var a && right instanceof Var b) {
      return Long.compare(a.age, b.age);
    }
    if (left instanceof Members a && right instanceof Members b) {
      return compareSets(a, b);
    }
    if (left instanceof Literal a && right instanceof Literal b) {
      return a.expr() instanceof Expr.Real x && b.expr() instanceof Expr.Real y
          ? Double.compare(x.value(), y.value())
          : ((Expr.Text) a.expr()).value().compareTo(((Expr.Text) b.expr()).value());
    }
    // Two different bound names: never members of a set, so only their inequality matters.
    return 1;
  }

  private static int compareSets(Members left, Members right) {
    int order = Long.compare(left.size(), right.size());
    if (order == 0 && left.isInterval() && right.isInterval()) {
      return compare(left.first(), right.first());
    }
    Iterator<Term> lefts = left.iterator();
    Iterator<Term> rights = right.iterator();
    while (order == 0 && lefts.hasNext()) {
      order = compare(lefts.next(), rights.next());
    }
    return order;
  }

  private static int rank(Term term) {
    if (term instanceof Literal literal) {
      return literal.expr() instanceof Expr.Real ? 3 : 5;
    }
    if (term instanceof Var || term instanceof Local) {
      return term instanceof Var ? 0 : 1;
    }
    if (term instanceof Num || term instanceof Sym) {
      return term instanceof Num ? 2 : 4;
    }
    return term instanceof Struct ? 6 : 7;
  }
}
