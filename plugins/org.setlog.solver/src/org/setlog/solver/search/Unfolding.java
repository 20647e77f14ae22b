package org.setlog.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.normal.SetForms;
import org.setlog.solver.rules.RuleBook;

/** What a relevant literal requires in its turn: one step of its meaning. */
final class Unfolding {
  private final Normaliser normaliser;
  private final Map<Integer, Term> meanings = new HashMap<>();
  private int skolems;

  Unfolding(Normaliser normaliser) {
    this.normaliser = normaliser;
  }

  /** Whether there is a step. A true quantifier has none, and lemmas read atoms on named sets. */
  static boolean applies(Term formula, boolean positive) {
    return switch (formula.op()) {
      case AND, SUBSET -> true;
      case FORALL, DISTINCT -> !positive;
      case MEMBER -> formula.argument(1).is(Op.ENUMERATION);
      case FUNCTIONAL -> !positive || !isNamedOrConverse(formula.argument(0));
      case EQUAL ->
          formula.argument(0).sort().isSet()
              && (!positive || !formula.arguments().stream().allMatch(SetForms::isNamed));
      default -> false;
    };
  }

  private static boolean isNamedOrConverse(Term relation) {
    return SetForms.isNamed(relation.is(Op.CONVERSE) ? relation.argument(0) : relation);
  }

  /** The same for the same literal, so that its witnesses are chosen once. */
  Term meaning(Atom atom, int literal) {
    Term meaning = meanings.get(literal);
    if (meaning == null) {
      boolean positive = literal == atom.literal;
      Term definition = definition(atom.formula, positive);
      meaning = positive ? definition : Connectives.not(definition);
      meanings.put(literal, meaning);
    }
    return meaning;
  }

  private Term definition(Term formula, boolean positive) {
    if (formula.is(Op.AND)) {
      return formula;
    }
    Term definition = formula.is(Op.FORALL) ? atWitnesses(formula) : byRule(formula, positive);
    if (definition == null) {
      throw new IllegalStateException("no definition of " + formula.op());
    }
    return normaliser.normal(definition);
  }

  private static @Nullable Term byRule(Term atom, boolean positive) {
    Term definition = positive ? null : RuleBook.REFUTATIONS.rewrite(atom);
    if (definition == null) {
      definition = RuleBook.DEFINITIONS.rewrite(atom);
    }
    return definition == null ? SetForms.definition(atom) : definition;
  }

  /** The names have a space, so no identifier can clash with them. */
  private Term atWitnesses(Term quantifier) {
    List<Term> witnesses = new ArrayList<>();
    for (Sort sort : quantifier.boundSorts()) {
      witnesses.add(Term.constant("witness " + skolems++, sort));
    }
    return Substitution.instantiate(quantifier.argument(0), witnesses);
  }
}
