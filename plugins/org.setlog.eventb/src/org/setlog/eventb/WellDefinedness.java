package org.setlog.eventb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.proof.Claim;
import org.setlog.logic.proof.Statement;

/**
 * The well-definedness condition of a formula. Rodin simplifies its conditions in cubic time and
 * cannot be interrupted, so this is the only place that asks it, and only when that is cheap.
 */
public final class WellDefinedness {
  /** A longer conjunction goes to Rodin one conjunct at a time. */
  private static final int MOST_CONJUNCTS_AT_ONCE = 64;

  /** In the units of {@link Size#cost}; at most some tens of milliseconds. */
  private static final double AFFORDABLE = 4e6;

  /** How many nodes a formula has, and how many of them bring a condition. */
  private record Size(long nodes, long partial) {
    static Size of(Formula<?> formula) {
      long nodes = 1;
      long partial = Operators.mayBeUndefined(formula.getTag()) ? 1 : 0;
      for (int i = 0; i < formula.getChildCount(); i++) {
        Size child = of(formula.getChild(i));
        nodes += child.nodes;
        partial += child.partial;
      }
      return new Size(nodes, partial);
    }

    /** Rodin compares each condition with each other, along with all that guards them. */
    double cost() {
      return partial == 0 ? 0 : (double) nodes * (partial * partial + nodes + partial * nodes / 16);
    }
  }

  private WellDefinedness() {}

  /** The condition as Rodin writes it; empty if Rodin would take too long. */
  public static Optional<Predicate> inRodinsWords(Formula<?> formula) {
    Size size = Size.of(formula);
    if (size.partial() == 0) {
      return Optional.of(formula.getFactory().makeLiteralPredicate(Formula.BTRUE, null));
    }
    return size.cost() <= AFFORDABLE ? Optional.of(formula.getWDPredicate()) : Optional.empty();
  }

  /** Rodin's condition if that is cheap, and else the evaluator's, which it implies. */
  static Term of(Predicate predicate, Term translation) {
    return cost(predicate) <= AFFORDABLE
        ? atAnyCost(predicate)
        : org.setlog.logic.eval.WellDefinedness.of(translation);
  }

  /**
   * The sequent's claim with Rodin's conditions throughout, which certificates of version 0.1.0
   * cite however long they took. Empty if it has those already.
   */
  static Optional<Claim> asFirstReleased(Sequent sequent, Claim claim) {
    List<Statement> hypotheses = new ArrayList<>();
    for (int i = 0; i < claim.hypotheses().size(); i++) {
      hypotheses.add(
          asFirstReleased(sequent.hypotheses().get(i).predicate(), claim.hypotheses().get(i)));
    }
    Claim older =
        new Claim(
            hypotheses,
            sequent.goalWellDefined()
                ? asFirstReleased(sequent.goal(), claim.goal())
                : claim.goal());
    return older.equals(claim) ? Optional.empty() : Optional.of(older);
  }

  private static Statement asFirstReleased(Predicate predicate, Statement statement) {
    return cost(predicate) <= AFFORDABLE
        ? statement
        : new Statement(statement.formula(), () -> atAnyCost(predicate));
  }

  private static double cost(Predicate predicate) {
    return isLongConjunction(predicate)
        ? Stream.of(((AssociativePredicate) predicate).getChildren())
            .mapToDouble(WellDefinedness::cost)
            .sum()
        : Size.of(predicate).cost();
  }

  private static boolean isLongConjunction(Predicate predicate) {
    return predicate.getTag() == Formula.LAND && predicate.getChildCount() > MOST_CONJUNCTS_AT_ONCE;
  }

  private static Term atAnyCost(Predicate predicate) {
    if (!isLongConjunction(predicate)) {
      return Size.of(predicate).partial() == 0
          ? Term.TRUE
          : Translator.translate(predicate.getWDPredicate()).term();
    }
    Predicate[] conjuncts = ((AssociativePredicate) predicate).getChildren();
    Term condition = Term.TRUE;
    for (int i = conjuncts.length - 1; i >= 0; i--) {
      Term own = atAnyCost(conjuncts[i]);
      if (condition.is(Op.TRUE)) {
        condition = own;
      } else {
        Term later = Term.of(Op.IMPLIES, Translator.translate(conjuncts[i]).term(), condition);
        condition = own.is(Op.TRUE) ? later : Term.of(Op.AND, own, later);
      }
    }
    return condition;
  }
}
