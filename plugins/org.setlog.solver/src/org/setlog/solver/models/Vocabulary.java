package org.setlog.solver.models;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/** The names in some terms, in the order of their first occurrence. */
record Vocabulary(Set<Term> constants, Set<Sort> carriers) {
  static Vocabulary of(Term term) {
    return of(List.of(term));
  }

  static Vocabulary of(List<Term> terms) {
    Vocabulary vocabulary = new Vocabulary(new LinkedHashSet<>(), new LinkedHashSet<>());
    terms.forEach(vocabulary::add);
    return vocabulary;
  }

  /** Whether every operator in the term has a known meaning. */
  static boolean isInterpreted(Term term) {
    for (int i = 0; i < term.arity(); i++) {
      if (!isInterpreted(term.argument(i))) {
        return false;
      }
    }
    return !term.is(Op.UNINTERPRETED);
  }

  boolean isEmpty() {
    return constants.isEmpty() && carriers.isEmpty();
  }

  private void add(Term term) {
    if (term.op().isBinder()) {
      term.boundSorts().forEach(sort -> Sorts.collectCarriers(sort, carriers));
    } else if (term.is(Op.CONSTANT) ? constants.add(term) : term.arity() == 0) {
      Sorts.collectCarriers(term.sort(), carriers);
    }
    for (int i = 0; i < term.arity(); i++) {
      add(term.argument(i));
    }
  }
}
