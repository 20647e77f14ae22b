package org.setlog.eventb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Counterexample.Binding;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Notation;
import org.setlog.logic.values.Value;

/** Writes a model in the words of the sequent. */
final class Counterexamples {
  private Counterexamples() {}

  /**
   * The goal's identifiers, then those of the selected hypotheses, then the rest. A constant that
   * lends its name to an element is left out, since its value would only repeat the name.
   */
  static Counterexample describe(Model model, Sequent sequent, List<Term> hypotheses) {
    Map<String, FreeIdentifier> identifiers = new LinkedHashMap<>();
    addIdentifiers(sequent.goal(), identifiers);
    int inGoal = identifiers.size();
    sequent.hypotheses().stream()
        .sorted(Comparator.comparing(hypothesis -> !hypothesis.selected()))
        .forEach(hypothesis -> addIdentifiers(hypothesis.predicate(), identifiers));
    ElementNames names =
        new ElementNames(model, hypotheses, sequent.constants(), identifiers.keySet());
    Notation notation = new Notation(names::of);
    List<Binding> bindings = new ArrayList<>();
    int position = 0;
    for (FreeIdentifier identifier : identifiers.values()) {
      String name = identifier.getName();
      String value =
          valueOf(Translator.identifier(identifier), model).map(notation::print).orElse(name);
      if (!value.equals(name)) {
        bindings.add(new Binding(name, value, position < inGoal));
      }
      position++;
    }
    return new Counterexample(List.copyOf(bindings));
  }

  /** Carrier sets come last: they say least about what went wrong. */
  private static void addIdentifiers(Predicate predicate, Map<String, FreeIdentifier> identifiers) {
    Arrays.stream(predicate.getFreeIdentifiers())
        .sorted(Comparator.comparing(FreeIdentifier::isATypeExpression))
        .forEach(identifier -> identifiers.putIfAbsent(identifier.getName(), identifier));
  }

  /** Empty if the model has no need to fix it. */
  private static Optional<Value> valueOf(Term identifier, Model model) {
    if (identifier.is(Op.CONSTANT)) {
      return Optional.ofNullable(model.constants().get(identifier.name()));
    }
    Sort carrier = identifier.sort().element();
    return Optional.ofNullable(model.carrierSizes().get(carrier))
        .map(size -> IntStream.range(0, size).mapToObj(i -> new Value.Element(carrier, i)).toList())
        .map(elements -> Value.setOf(carrier, elements));
  }
}
