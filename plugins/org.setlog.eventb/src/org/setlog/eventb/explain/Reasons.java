package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.BinaryExpression;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.eventb.core.ast.Type;
import org.setlog.eventb.Valuation;
import org.setlog.logic.Op;

/** Formulas whose values show why a statement about sets is false. */
final class Reasons {
  private final FormulaFactory factory;

  private Reasons(FormulaFactory factory) {
    this.factory = factory;
  }

  /**
   * For ⊆ and =, the members on one side only; for ∈ an arrow, the conditions that it stands for.
   */
  static List<Formula<?>> of(Predicate predicate) {
    if (!(predicate instanceof RelationalPredicate relation)
        || relation.getRight().getType().getBaseType() == null) {
      return List.of();
    }
    Reasons reasons = new Reasons(predicate.getFactory());
    Expression left = relation.getLeft();
    Expression right = relation.getRight();
    if (left.getTag() == Formula.EMPTYSET || right.getTag() == Formula.EMPTYSET) {
      return List.of();
    }
    return switch (predicate.getTag()) {
      case Formula.SUBSETEQ -> List.of(reasons.without(left, right));
      case Formula.EQUAL -> List.of(reasons.without(left, right), reasons.without(right, left));
      case Formula.IN ->
          right instanceof BinaryExpression space ? reasons.conditions(left, space) : List.of();
      default -> List.of();
    };
  }

  private List<Formula<?>> conditions(Expression relation, BinaryExpression space) {
    Op arrow = Valuation.term(space).op();
    if (!arrow.isArrow()) {
      return List.of();
    }
    List<Formula<?>> conditions = new ArrayList<>();
    conditions.add(covers(Formula.KDOM, relation, space.getLeft(), arrow.isTotalArrow()));
    conditions.add(covers(Formula.KRAN, relation, space.getRight(), arrow.isSurjectiveArrow()));
    if (arrow.isFunctionalArrow()) {
      conditions.add(functional(relation));
    }
    if (arrow.isInjectiveArrow()) {
      conditions.add(functional(factory.makeUnaryExpression(Formula.CONVERSE, relation, null)));
    }
    return conditions;
  }

  private Predicate covers(int side, Expression relation, Expression set, boolean wholly) {
    return factory.makeRelationalPredicate(
        wholly ? Formula.EQUAL : Formula.SUBSETEQ,
        factory.makeUnaryExpression(side, relation, null),
        set,
        null);
  }

  /** {@code ∀x,y,z·x↦y∈r ∧ x↦z∈r ⇒ y=z}. */
  private Predicate functional(Expression relation) {
    Type source = relation.getType().getSource();
    Type target = relation.getType().getTarget();
    BoundIdentDecl[] variables = {
      factory.makeBoundIdentDecl("x", null, source),
      factory.makeBoundIdentDecl("y", null, target),
      factory.makeBoundIdentDecl("z", null, target)
    };
    Expression argument = factory.makeBoundIdentifier(2, null, source);
    Expression one = factory.makeBoundIdentifier(1, null, target);
    Expression other = factory.makeBoundIdentifier(0, null, target);
    Predicate[] both = {related(argument, one, relation), related(argument, other, relation)};
    Predicate body =
        factory.makeBinaryPredicate(
            Formula.LIMP,
            factory.makeAssociativePredicate(Formula.LAND, both, null),
            factory.makeRelationalPredicate(Formula.EQUAL, one, other, null),
            null);
    return factory.makeQuantifiedPredicate(Formula.FORALL, variables, body, null);
  }

  private Predicate related(Expression argument, Expression image, Expression relation) {
    Expression pair = factory.makeBinaryExpression(Formula.MAPSTO, argument, image, null);
    return factory.makeRelationalPredicate(Formula.IN, pair, relation, null);
  }

  private Expression without(Expression set, Expression removed) {
    return factory.makeBinaryExpression(Formula.SETMINUS, set, removed, null);
  }
}
