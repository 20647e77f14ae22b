package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.List;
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
    boolean denied = fact.is(Op.NOT);
    Term core = denied ? fact.argument(0) : fact;
    if (!core.is(denied ? Op.EXISTS : Op.FORALL)) {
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
    List<Term> witnesses = new ArrayList<>();
    for (Sort sort : core.boundSorts()) {
      witnesses.add(Term.constant("@instance " + witnesses.size(), sort));
    }
    Conjuncts.split(Substitution.instantiate(core.argument(0), witnesses), denied, question::add);
    Model answer = solve(question, model, budget);
    if (answer == null) {
      return null;
    }
    List<Term> values = new ArrayList<>();
    for (Term witness : witnesses) {
      Value value = answer.constants().get(witness.name());
      if (value == null) {
        return null;
      }
      values.add(value.toTerm());
    }
    Term instance = Substitution.instantiate(core.argument(0), values);
    instance = denied ? Term.of(Op.NOT, instance) : instance;
    return whereElementsExist(values, instance);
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
