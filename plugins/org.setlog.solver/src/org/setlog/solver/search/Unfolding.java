package org.setlog.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.normal.Memo;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.normal.SetForms;
import org.setlog.solver.rules.RuleBook;

/** What a relevant literal requires in its turn: one step of its meaning. */
final class Unfolding {
  private static final Memo<Term> DEFINITIONS = new Memo<>();

  private final Deadline deadline;
  private final Normaliser normaliser;
  private final Map<Integer, Term> meanings = new HashMap<>();
  private int skolems;

  Unfolding(Normaliser normaliser, Deadline deadline) {
    this.deadline = deadline;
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
      meaning = meaning(atom.formula, literal == atom.literal);
      meanings.put(literal, meaning);
    }
    return meaning;
  }

  private Term meaning(Term formula, boolean positive) {
    return switch (formula.op()) {
      case AND -> formula;
      case FORALL -> Connectives.not(normaliser.normal(atWitnesses(formula)));
      default -> DEFINITIONS.get(positive ? formula : Connectives.not(formula), this::byRule);
    };
  }

  private Term byRule(Term literal) {
    Term atom = Connectives.atomOf(literal);
    Term definition = literal == atom ? null : RuleBook.REFUTATIONS.rewrite(atom);
    if (definition == null) {
      definition = RuleBook.DEFINITIONS.rewrite(atom);
    }
    if (definition == null) {
      definition = Objects.requireNonNull(SetForms.definition(atom));
    }
    Term normal = new Normaliser(deadline).normal(definition);
    return literal == atom ? normal : Connectives.not(normal);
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
