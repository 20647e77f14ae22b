package org.setlog.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/**
 * The identifiers and carrier sets that a formula mentions.
 *
 * @param all each of them once
 * @param subjects those that the formula declares or defines, as f in {@code f ∈ A → B}
 */
record Symbols(List<String> all, Set<String> subjects) {
  static Symbols of(Term formula) {
    Set<String> all = new LinkedHashSet<>();
    collect(formula, all);
    Set<String> subjects = new LinkedHashSet<>();
    collectSubjects(formula, subjects);
    return new Symbols(List.copyOf(all), subjects);
  }

  private static void collect(Term term, Set<String> names) {
    if (term.is(Op.CONSTANT) || term.is(Op.UNINTERPRETED)) {
      names.add(term.name());
    } else if (term.is(Op.UNIVERSE) && term.sort().element().kind() == Sort.Kind.CARRIER) {
      names.add(term.sort().element().toString());
    }
    for (int i = 0; i < term.arity(); i++) {
      collect(term.argument(i), names);
    }
  }

  private static void collectSubjects(Term formula, Set<String> names) {
    switch (formula.op()) {
      case AND -> formula.arguments().forEach(part -> collectSubjects(part, names));
      case PARTITION -> collect(formula, names);
      case MEMBER, SUBSET, EQUAL, FINITE -> {
        if (formula.argument(0).arity() == 0) {
          collect(formula.argument(0), names);
        }
      }
      default -> {}
    }
  }
}
