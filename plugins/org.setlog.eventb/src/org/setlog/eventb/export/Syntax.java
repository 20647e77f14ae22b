package org.setlog.eventb.export;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.setlog.eventb.WellDefinedness;

/** Takes Rodin's formulas apart and builds them. */
final class Syntax {
  private Syntax() {}

  static Expression child(Formula<?> formula, int index) {
    return (Expression) formula.getChild(index);
  }

  static List<Expression> children(Formula<?> formula) {
    return IntStream.range(0, formula.getChildCount()).mapToObj(i -> child(formula, i)).toList();
  }

  static List<Predicate> conjuncts(Predicate predicate) {
    if (predicate.getTag() != Formula.LAND) {
      return List.of(predicate);
    }
    return Stream.of(((AssociativePredicate) predicate).getChildren())
        .flatMap(part -> conjuncts(part).stream())
        .toList();
  }

  static boolean mentions(Formula<?> formula, Collection<FreeIdentifier> identifiers) {
    return Stream.of(formula.getFreeIdentifiers()).anyMatch(identifiers::contains);
  }

  static boolean contains(Formula<?> formula, Set<Integer> tags) {
    return tags.contains(formula.getTag())
        || IntStream.range(0, formula.getChildCount())
            .anyMatch(i -> contains(formula.getChild(i), tags));
  }

  static boolean isAlwaysDefined(Formula<?> formula) {
    return WellDefinedness.inRodinsWords(formula)
        .filter(condition -> condition.getTag() == Formula.BTRUE)
        .isPresent();
  }

  static Predicate relation(int tag, Expression left, Expression right) {
    return left.getFactory().makeRelationalPredicate(tag, left, right, null);
  }

  static Predicate in(Expression member, Expression set) {
    return relation(Formula.IN, member, set);
  }

  static Predicate equal(Expression left, Expression right) {
    return relation(Formula.EQUAL, left, right);
  }

  static Predicate not(Predicate predicate) {
    return predicate.getFactory().makeUnaryPredicate(Formula.NOT, predicate, null);
  }

  static Predicate implies(Predicate premise, Predicate conclusion) {
    return premise.getFactory().makeBinaryPredicate(Formula.LIMP, premise, conclusion, null);
  }

  static Predicate and(Predicate... parts) {
    return parts[0].getFactory().makeAssociativePredicate(Formula.LAND, parts, null);
  }

  static Expression unary(int tag, Expression operand) {
    return operand.getFactory().makeUnaryExpression(tag, operand, null);
  }

  static Expression binary(int tag, Expression left, Expression right) {
    return left.getFactory().makeBinaryExpression(tag, left, right, null);
  }

  static Expression pair(Expression left, Expression right) {
    return binary(Formula.MAPSTO, left, right);
  }

  /** An associative operator's operands but the last, under the same operator. */
  static Expression front(Expression whole) {
    List<Expression> parts = children(whole).subList(0, whole.getChildCount() - 1);
    return parts.size() == 1
        ? parts.get(0)
        : whole.getFactory().makeAssociativeExpression(whole.getTag(), parts, null);
  }

  static Expression last(Expression whole) {
    return child(whole, whole.getChildCount() - 1);
  }

  static Expression number(Formula<?> sibling, int value) {
    return sibling.getFactory().makeIntegerLiteral(BigInteger.valueOf(value), null);
  }

  static boolean hasIntegers(Type type) {
    if (type instanceof ProductType product) {
      return hasIntegers(product.getLeft()) || hasIntegers(product.getRight());
    }
    return type instanceof PowerSetType set
        ? hasIntegers(set.getBaseType())
        : type instanceof IntegerType;
  }

  /** Whether a value of the type can be, or hold, an infinite set when the carriers are finite. */
  static boolean mayBeInfinite(Type type) {
    if (type instanceof ProductType product) {
      return mayBeInfinite(product.getLeft()) || mayBeInfinite(product.getRight());
    }
    return type instanceof PowerSetType && hasIntegers(type);
  }

  /** Whether {log} has a term for the set of all values of the type. */
  static boolean isListable(Type type) {
    if (type instanceof ProductType product) {
      return isListable(product.getLeft()) && isListable(product.getRight());
    }
    return type instanceof GivenType || type instanceof BooleanType;
  }
}
