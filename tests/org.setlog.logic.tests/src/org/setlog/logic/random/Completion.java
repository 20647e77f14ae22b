package org.setlog.logic.random;

import java.util.Arrays;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.eval.WellDefinedness;

/**
 * Spells out junk for the partial operators, by new constants that a model is free to choose. The
 * evaluator can then find that a formula leans on the junk, such as the card of an infinite set.
 */
final class Completion {
  private Completion() {}

  static Term of(Term original) {
    Term term =
        original.withArguments(
            original.arguments().stream().map(Completion::of).toArray(Term[]::new));
    return switch (term.op()) {
      case CARD -> orJunk(Term.of(Op.FINITE, term.argument(0)), term, holdsProbe(term));
      case MIN, MAX -> orJunk(domainOf(term), term, holdsProbe(term));
      case DIVIDE, MODULO, POWER ->
          orJunk(domainOf(term), term, Term.of(Op.LESS, term.argument(0), free(term, "probe")));
      case APPLY -> choice(term);
      default -> term;
    };
  }

  /** The operator's own condition, without those of its arguments. */
  private static Term domainOf(Term term) {
    Term[] variables = new Term[term.arity()];
    Arrays.setAll(variables, i -> Term.bound(i, term.argument(i).sort()));
    Term condition = WellDefinedness.of(term.withArguments(variables));
    return Substitution.replace(condition, (index, sort) -> term.argument(index));
  }

  private static Term holdsProbe(Term term) {
    Term set = term.argument(0);
    return Term.of(Op.MEMBER, Term.constant("probe " + set.sort(), set.sort().element()), set);
  }

  private static Term orJunk(Term defined, Term term, Term distinction) {
    return either(defined, term, either(distinction, free(term, "one"), free(term, "other")));
  }

  /** A favourite value wherever it is an image or there is none; else the only image. */
  private static Term choice(Term application) {
    Term relation = application.argument(0);
    Term argument = application.argument(1);
    Term favourite = free(application, "favourite");
    Term free =
        Term.of(
            Op.IMPLIES,
            Term.of(Op.MEMBER, argument, Term.of(Op.DOMAIN, relation)),
            Term.of(Op.MEMBER, Term.of(Op.PAIR, argument, favourite), relation));
    return either(free, favourite, application);
  }

  private static Term free(Term term, String role) {
    return Term.constant(role + " " + term.op().name() + " " + term.sort(), term.sort());
  }

  /** If, then, else; the side that is not taken is not evaluated. */
  private static Term either(Term condition, Term then, Term otherwise) {
    Term value = Term.bound(0, then.sort());
    Term holds = Substitution.shift(condition, 1);
    Term cases =
        Term.of(
            Op.OR,
            Term.of(Op.AND, holds, Term.of(Op.EQUAL, value, Substitution.shift(then, 1))),
            Term.of(
                Op.AND,
                Terms.not(holds),
                Term.of(Op.EQUAL, value, Substitution.shift(otherwise, 1))));
    Term maplet = Term.of(Op.PAIR, Term.BOOL_TRUE, value);
    return Term.of(
        Op.APPLY,
        Term.binder(Op.COMPREHENSION, List.of(then.sort()), cases, maplet),
        Term.BOOL_TRUE);
  }
}
