package org.setlog.lang.verdicts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.setlog.lang.syntax.Expr;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.solver.Outcome;

/** One attempt to decide a conjunction: by evaluation if it is ground, and otherwise by search. */
final class Inquiry {
  private final List<Node> conjuncts;
  private final boolean wellTyped;
  private final Deadline deadline;
  private final Conjunction conjunction;
  private final Typing typing = new Typing();
  private String obstacle = "";

  Inquiry(List<Node> conjuncts, boolean wellTyped, Deadline deadline) {
    this.conjuncts = conjuncts;
    this.wellTyped = wellTyped;
    this.deadline = deadline;
    this.conjunction = new Conjunction(conjuncts, deadline);
  }

  Decision decide() {
    boolean ground = true;
    for (Conjunction.Fact fact : conjunction.facts()) {
      boolean closed = fact.formula().freeVariables().isEmpty();
      ground &= closed;
      if (closed && isFalse(fact.formula())) {
        return unsat(fact.origins());
      }
    }
    Optional<Decision> decision = ground ? confirm(Map::of) : Optional.empty();
    return decision
        .or(this::search)
        .orElseGet(() -> new Decision.Unknown(typing.omission().orElse(obstacle)));
  }

  private boolean isFalse(Node closed) {
    try {
      return !evaluation(Map.of()).holds(closed);
    } catch (Unsupported e) {
      return false;
    }
  }

  private Optional<Decision> search() {
    List<Typed> facts = conjunction.facts().stream().map(f -> typing.formula(f.formula())).toList();
    Sorts sorts = new Sorts(typing);
    Kinds kinds = new Kinds();
    for (int i = 0; i < facts.size(); i++) {
      kinds.assume(conjunction.facts().get(i).formula(), i);
    }
    Translation hopeful = new Translation(sorts, kinds, null, wellTyped);
    Optional<Decision> decision = solve(facts, hopeful, Set.of(), sorts, kinds);
    Set<Type> guarded = new LinkedHashSet<>(hopeful.doubted());
    guarded.addAll(sorts.mixedTypes());
    if (decision.isPresent() || hopeful.isSound() && guarded.isEmpty()) {
      return decision;
    }
    return solve(facts, new Translation(sorts, kinds, guarded, wellTyped), guarded, sorts, kinds);
  }

  private Optional<Decision> solve(
      List<Typed> facts, Translation translation, Set<Type> guarded, Sorts sorts, Kinds kinds) {
    List<Term> hypotheses = new ArrayList<>();
    facts.forEach(fact -> hypotheses.add(translation.formula(fact)));
    hypotheses.addAll(sorts.axioms(guarded));
    typing
        .freeVariables()
        .forEach((name, type) -> hypotheses.add(Terms.finite(Term.constant(name, sorts.of(type)))));
    Outcome outcome = Search.contradiction(hypotheses, facts.size(), deadline);
    if (outcome instanceof Outcome.Refuted refuted) {
      return confirm(() -> sorts.values(typing.freeVariables(), refuted.model()));
    }
    if (outcome instanceof Outcome.Unknown unknown) {
      Optional<Decision> decision =
          unknown
              .candidate()
              .flatMap(model -> confirm(() -> sorts.values(typing.freeVariables(), model)));
      obstacle = unknown.reason();
      return decision;
    }
    if (!translation.isSound()) {
      return Optional.empty();
    }
    BitSet needed = new BitSet();
    Stream.concat(((Outcome.Proved) outcome).needed().stream(), kinds.used().stream().boxed())
        .filter(position -> position < facts.size())
        .forEach(position -> needed.or(conjunction.facts().get(position).origins()));
    return Optional.of(unsat(needed));
  }

  private static Decision unsat(BitSet needed) {
    return new Decision.Unsat(needed.stream().boxed().toList());
  }

  /** Nothing that led to the values is trusted: the conjuncts are evaluated as they were given. */
  private Optional<Decision> confirm(Supplier<Map<String, Node>> suggestion) {
    try {
      Map<String, Node> values = new LinkedHashMap<>();
      conjuncts.forEach(c -> c.freeVariables().forEach(name -> values.put(name, Node.EMPTY)));
      values.putAll(suggestion.get());
      Evaluation remaining = evaluation(values);
      conjunction.definitions().forEach((name, term) -> values.put(name, remaining.value(term)));
      if (conjuncts.stream().allMatch(evaluation(values)::holds)) {
        Map<String, Expr> written = new LinkedHashMap<>();
        values.forEach((name, value) -> written.put(name, Writing.value(value)));
        return Optional.of(new Decision.Sat(written));
      }
      obstacle = "the values that the search found are no solution";
    } catch (Unsupported e) {
      obstacle = e.reason();
    }
    return Optional.empty();
  }

  private Evaluation evaluation(Map<String, Node> values) {
    return new Evaluation(values, deadline, this::isSatisfiable);
  }

  private boolean isSatisfiable(Node formula) {
    Decision decision = new Inquiry(List.of(formula), false, deadline).decide();
    if (decision instanceof Decision.Unknown unknown) {
      throw new Unsupported(unknown.reason());
    }
    return decision instanceof Decision.Sat;
  }
}
