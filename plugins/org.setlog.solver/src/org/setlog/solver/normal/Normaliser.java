package org.setlog.solver.normal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.rules.RuleBook;

/**
 * Gives each term an equal one in normal form. One thread uses it.
 *
 * <ul>
 *   <li>Formulas are built from ∧, ∨ and ∀, with ¬ only on an atom or a ∀.
 *   <li>Membership is only in {@linkplain SetForms#isNamed named} sets and long enumerations.
 *   <li>A term of pair sort is an explicit pair, except under {@code first} and {@code second}. No
 *       equation and no quantified variable is of pair sort.
 *   <li>The only Boolean equation is {@code b = TRUE}. Integer terms are {@link Polynomial}s.
 * </ul>
 */
public final class Normaliser {
  private static final int MOST_KNOWN = 500_000;

  private final Deadline deadline;
  private final Map<Term, Term> known = new HashMap<>();
  private final Quantifiers quantifiers = new Quantifiers(this);

  public Normaliser(Deadline deadline) {
    this.deadline = deadline;
  }

  /**
   * The normal form.
   *
   * @throws TooLarge if it is
   */
  public Term normal(Term term) {
    if (term.arity() == 0) {
      return term.is(Op.AND) || term.is(Op.OR) ? Connectives.of(term.is(Op.AND)) : spellOut(term);
    }
    Term result = known.get(term);
    if (result == null) {
      deadline.tick();
      result = simplify(withNormalArguments(term));
      Term bounded = SetForms.boundedSet(term);
      if (bounded != null) {
        // A finite set is bounded. Unfolding the membership would lose sight of the set.
        result = Connectives.or(List.of(normal(Term.of(Op.FINITE, bounded)), result));
      }
      TooLarge.check(result.size());
      if (known.size() > MOST_KNOWN) {
        known.clear();
      }
      known.put(term, result);
      known.putIfAbsent(result, result);
    }
    return result;
  }

  private Term withNormalArguments(Term term) {
    Term[] arguments = new Term[term.arity()];
    boolean changed = false;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = normal(term.argument(i));
      changed |= arguments[i] != term.argument(i);
    }
    return changed ? term.withArguments(arguments) : term;
  }

  private Term simplify(Term term) {
    Term first = term.argument(0);
    return switch (term.op()) {
      case NOT -> Connectives.not(first);
      case AND -> Connectives.and(term.arguments());
      case OR -> Connectives.or(term.arguments());
      case IMPLIES -> Connectives.implies(first, term.argument(1));
      case IFF -> Connectives.iff(first, term.argument(1));
      case FORALL -> quantifiers.forAll(term.boundSorts(), first);
      case EXISTS -> Connectives.not(quantifiers.forAll(term.boundSorts(), Connectives.not(first)));
      case EQUAL -> equal(first, term.argument(1));
      case PAIR -> term;
      case FIRST -> first.argument(0);
      case SECOND -> first.argument(1);
      case BOOL_OF -> booleanOf(term);
      case ADD, SUBTRACT, NEGATE, MULTIPLY, LESS, LESS_EQUAL -> Numbers.simplify(term, deadline);
      case DIVIDE, MODULO, POWER -> rewritten(Numbers.simplify(term, deadline));
      default -> rewritten(term);
    };
  }

  private Term rewritten(Term term) {
    Term result = RuleBook.REWRITES.rewrite(term);
    if (result == null && term.arity() > 0) {
      result = SetForms.rewrite(term);
    }
    return result == null ? spellOut(term) : normal(result);
  }

  private static Term spellOut(Term term) {
    return term.sort().isPair()
        ? Term.of(Op.PAIR, spellOut(Term.of(Op.FIRST, term)), spellOut(Term.of(Op.SECOND, term)))
        : term;
  }

  private static Term booleanOf(Term term) {
    return switch (term.argument(0).op()) {
      case TRUE -> Term.BOOL_TRUE;
      case FALSE -> Term.BOOL_FALSE;
      default -> term;
    };
  }

  private Term equal(Term left, Term right) {
    if (left.equals(right)) {
      return Term.TRUE;
    }
    Sort sort = left.sort();
    if (sort.isPair()) {
      return Connectives.and(
          List.of(
              equal(left.argument(0), right.argument(0)),
              equal(left.argument(1), right.argument(1))));
    }
    if (sort == Sort.BOOLEAN) {
      return Connectives.iff(isTrue(left), isTrue(right));
    }
    if (sort == Sort.INTEGER) {
      return Numbers.equal(left, right);
    }
    int byRank = Integer.compare(rank(left), rank(right));
    boolean inOrder = (byRank != 0 ? byRank : Long.compare(left.longHash(), right.longHash())) < 0;
    Term equation = inOrder ? Term.of(Op.EQUAL, left, right) : Term.of(Op.EQUAL, right, left);
    return sort.isSet() ? rewritten(equation) : equation;
  }

  /** Rules on equations expect ∅ on the right. */
  private static int rank(Term term) {
    if (term.is(Op.EMPTY)) {
      return 2;
    }
    return SetForms.isNamed(term) ? 0 : 1;
  }

  private static Term isTrue(Term value) {
    return switch (value.op()) {
      case BOOL_TRUE -> Term.TRUE;
      case BOOL_FALSE -> Term.FALSE;
      case BOOL_OF -> value.argument(0);
      default -> Term.of(Op.EQUAL, value, Term.BOOL_TRUE);
    };
  }
}
