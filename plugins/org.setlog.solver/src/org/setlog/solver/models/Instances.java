package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/** Finds where a universal fact fails that the circuit has only sampled. */
final class Instances {
  private static final int SCOPE = 3;
  private static final long PATIENCE = 5_000;

  private Instances() {}

  /** An instance of the fact that is false under the model, if one is found soon. */
  static @Nullable Term violated(Term fact, Model model, Budget budget) {
    List<Term> witnesses = new ArrayList<>();
    Term opened = open(fact, true, witnesses);
    if (witnesses.isEmpty()) {
      return null;
    }
    List<Term> question = new ArrayList<>();
    for (Term constant : Vocabulary.of(fact).constants()) {
      Value value = model.constants().get(constant.name());
      if (value == null) {
        return null;
      }
      question.add(Term.of(Op.EQUAL, constant, value.toTerm()));
    }
    Conjuncts.split(opened, false, question::add);
    Model answer = solve(question, model, budget);
    if (answer == null) {
      return null;
    }
    Map<Term, Term> values = new LinkedHashMap<>();
    for (Term witness : witnesses) {
      Value value = answer.constants().get(witness.name());
      if (value != null) {
        values.put(witness, value.toTerm());
      } else if (Vocabulary.of(opened).constants().contains(witness)) {
        return null;
      }
    }
    return whereElementsExist(List.copyOf(values.values()), replace(opened, values));
  }

  /** Puts new constants for the universal variables that no existential one encloses. */
  private static Term open(Term formula, boolean positive, List<Term> witnesses) {
    if (formula.is(positive ? Op.FORALL : Op.EXISTS)) {
      int first = witnesses.size();
      for (Sort sort : formula.boundSorts()) {
        witnesses.add(Term.constant("@instance " + witnesses.size(), sort));
      }
      List<Term> values = witnesses.subList(first, witnesses.size());
      return open(Substitution.instantiate(formula.argument(0), values), positive, witnesses);
    }
    if (!EnumSet.of(Op.NOT, Op.AND, Op.OR, Op.IMPLIES).contains(formula.op())) {
      return formula;
    }
    Term[] operands = new Term[formula.arity()];
    for (int i = 0; i < operands.length; i++) {
      boolean flips = formula.is(Op.NOT) || formula.is(Op.IMPLIES) && i == 0;
      operands[i] = open(formula.argument(i), positive != flips, witnesses);
    }
    return formula.withArguments(operands);
  }

  private static Term replace(Term term, Map<Term, Term> values) {
    if (term.arity() == 0) {
      return values.getOrDefault(term, term);
    }
    return term.withArguments(
        term.arguments().stream().map(argument -> replace(argument, values)).toArray(Term[]::new));
  }

  private static @Nullable Model solve(List<Term> question, Model model, Budget budget) {
    CarrierFacts sizes = CarrierFacts.exactly(model.carrierSizes());
    Attempt attempt = new Attempt(question, sizes, new Scope(SCOPE, false), budget);
    question.forEach(attempt::require);
    long end = budget.spent() + PATIENCE;
    Attempt.Status status = Attempt.Status.RUNNING;
    while (status == Attempt.Status.RUNNING && budget.spent() < end) {
      status = attempt.advance(end - budget.spent());
    }
    return status == Attempt.Status.SOLVED ? attempt.read().model() : null;
  }

  /** Another candidate may have smaller carrier sets, without the elements in these values. */
  private static Term whereElementsExist(List<Term> values, Term instance) {
    Term result = instance;
    for (Term element : Vocabulary.of(values).constants()) {
      Term any = Term.bound(0, element.sort());
      Term exists = Term.binder(Op.EXISTS, List.of(any.sort()), Term.of(Op.EQUAL, any, element));
      result = Term.of(Op.IMPLIES, exists, result);
    }
    return result;
  }
}
