package org.setlog.eventb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Counterexample.Binding;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Notation;
import org.setlog.logic.values.Value;

/** A model in the words of one sequent. One thread uses it. */
public final class Valuation {
  private final Model model;
  private final Map<String, FreeIdentifier> identifiers = new LinkedHashMap<>();
  private final Set<String> inGoal;
  private final ElementNames names;
  private final Notation notation;

  Valuation(Model model, Sequent sequent, List<Term> hypotheses) {
    this.model = model;
    addIdentifiers(sequent.goal());
    inGoal = Set.copyOf(identifiers.keySet());
    sequent.hypotheses().stream()
        .sorted(Comparator.comparing(hypothesis -> !hypothesis.selected()))
        .forEach(hypothesis -> addIdentifiers(hypothesis.predicate()));
    names = new ElementNames(model, hypotheses, sequent.constants(), identifiers.keySet());
    Set<String> taken = new HashSet<>(identifiers.keySet());
    taken.addAll(sequent.constants());
    notation = new Notation(names::of, taken);
  }

  /** Stored values that make the goal false and no hypothesis false. */
  public record Checked(Valuation values, boolean candidate, List<Integer> unchecked) {}

  /**
   * Judges the values anew; empty if they show nothing of this sequent.
   *
   * @throws Deadline.Reached if the time runs out
   */
  public static Optional<Checked> check(Counterexample values, Sequent sequent, Deadline deadline) {
    List<Translated> hypotheses =
        sequent.hypotheses().stream().map(one -> Translated.of(one.predicate(), true)).toList();
    ModelCheck check = new ModelCheck(sequent, hypotheses, Translated.of(sequent.goal(), false));
    try {
      Model model = StoredReader.read(values.stored());
      Recheck found = check.evaluate(model, deadline);
      if (found instanceof Recheck.Candidate open) {
        return Optional.of(new Checked(check.valuation(model), true, open.candidate().unchecked()));
      }
      return found instanceof Recheck.Holds
          ? Optional.of(new Checked(check.valuation(model), false, List.of()))
          : Optional.empty();
    } catch (StoredReader.UnreadableException e) {
      return Optional.empty();
    }
  }

  /** The term for a type-checked predicate or expression that has no loose bound identifier. */
  public static Term term(Formula<?> formula) {
    return Translator.termOf(formula);
  }

  public Model model() {
    return model;
  }

  /** The goal's identifiers, then those of the selected hypotheses, then the rest. */
  public List<FreeIdentifier> identifiers() {
    return List.copyOf(identifiers.values());
  }

  public boolean inGoal(String identifier) {
    return inGoal.contains(identifier);
  }

  /** Empty if the model has no need to fix it. */
  public Optional<Value> valueOf(FreeIdentifier identifier) {
    Term term = term(identifier);
    return term.is(Op.CONSTANT)
        ? Optional.ofNullable(model.constants().get(term.name()))
            .filter(value -> value.sort() == term.sort())
        : elementsOf(term.sort().element()).map(all -> Value.setOf(term.sort().element(), all));
  }

  /** Empty unless the sort is a carrier set whose size the model fixes. */
  public Optional<List<Value.Element>> elementsOf(Sort carrier) {
    return Optional.ofNullable(model.carrierSizes().get(carrier))
        .map(
            size -> IntStream.range(0, size).mapToObj(i -> new Value.Element(carrier, i)).toList());
  }

  /** Whether the element goes by the name of a constant, and not by a number. */
  public boolean isNamed(Value.Element element) {
    return names.isConstant(element);
  }

  /** In Event-B notation, with Rodin's own characters. */
  public String print(Value value) {
    return print(value.toTerm());
  }

  public String print(Term term) {
    return Texts.forRodin(notation.print(term));
  }

  /** A constant that lends its name to an element is left out: its value only repeats the name. */
  Counterexample counterexample() {
    List<Binding> bindings = new ArrayList<>();
    identifiers.forEach(
        (name, identifier) -> {
          String value = valueOf(identifier).map(notation::print).orElse(name);
          if (!value.equals(name)) {
            bindings.add(new Binding(name, value, inGoal(name)));
          }
        });
    return new Counterexample(List.copyOf(bindings), StoredWriter.write(model));
  }

  /** Carrier sets come last: they say least about what went wrong. */
  private void addIdentifiers(Predicate predicate) {
    Arrays.stream(predicate.getFreeIdentifiers())
        .sorted(Comparator.comparing(FreeIdentifier::isATypeExpression))
        .forEach(identifier -> identifiers.putIfAbsent(identifier.getName(), identifier));
  }
}
