package org.setlog.eventb;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eventb.core.ast.FreeIdentifier;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/**
 * The formula that the goal's identifiers do not have the values that they have in a model, however
 * the numbered elements of the carrier sets are renamed.
 */
final class Exclusion {
  private final Valuation values;
  private final Map<Value.Element, Term> elements = new LinkedHashMap<>();

  /** The sorts of the variables that stand for numbered elements, in the order of declaration. */
  private final List<Sort> variables = new ArrayList<>();

  private Exclusion(Valuation values) {
    this.values = values;
  }

  static Term of(Valuation values) {
    return new Exclusion(values).formula();
  }

  private Term formula() {
    List<FreeIdentifier> inGoal =
        values.identifiers().stream().filter(one -> values.inGoal(one.getName())).toList();
    // One more element that nothing mentions makes no new counterexample, unless sizes are all.
    boolean onlySets = inGoal.stream().allMatch(FreeIdentifier::isATypeExpression);
    List<Term> facts = new ArrayList<>(List.of(Term.TRUE));
    for (FreeIdentifier identifier : inGoal) {
      if (onlySets || !identifier.isATypeExpression()) {
        values
            .valueOf(identifier)
            .map(value -> Term.of(Op.EQUAL, Valuation.term(identifier), lift(value.toTerm(), 0)))
            .ifPresent(facts::add);
      }
    }
    List<Term> all = List.copyOf(elements.values());
    for (int i = 0; i < all.size(); i++) {
      for (Term earlier : all.subList(0, i)) {
        if (earlier.sort() == all.get(i).sort()) {
          facts.add(Term.of(Op.NOT, Term.of(Op.EQUAL, earlier, all.get(i))));
        }
      }
    }
    Term differs = Term.of(Op.NOT, Term.of(Op.AND, facts));
    return variables.isEmpty() ? differs : Term.binder(Op.FORALL, variables, differs);
  }

  /** Replaces each element by its constant or its variable. */
  private Term lift(Term term, int depth) {
    if (Value.Element.isElement(term)) {
      return Substitution.shift(
          elements.computeIfAbsent(Value.Element.from(term), this::name), depth);
    }
    int inner = term.op().isBinder() ? depth + term.boundSorts().size() : depth;
    return term.withArguments(
        term.arguments().stream().map(part -> lift(part, inner)).toArray(Term[]::new));
  }

  private Term name(Value.Element element) {
    if (values.isNamed(element)) {
      return Term.constant(values.print(element), element.sort());
    }
    variables.add(0, element.sort());
    return Term.bound(variables.size() - 1, element.sort());
  }
}
