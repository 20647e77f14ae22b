package org.setlog.eventb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.Type;
import org.setlog.logic.Deadline;
import org.setlog.logic.values.Value;

/**
 * Two constants that name one element of a carrier set. A reader takes {@code open} and {@code
 * closed} to differ, so a counterexample should keep them apart, or else say that it cannot.
 */
public final class EqualConstants {
  private static final Search BRIEF = new Search(false, true, 96_000);

  /** How many pairs get a search of their own. */
  private static final int MOST_PAIRS = 16;

  /** Two constants of one type, in alphabetical order. */
  public record Pair(FreeIdentifier first, FreeIdentifier second) {
    Predicate apart() {
      return first.getFactory().makeRelationalPredicate(Formula.NOTEQUAL, first, second, null);
    }
  }

  private final Prover prover;
  private final Sequent sequent;
  private final Deadline deadline;
  private final Map<String, FreeIdentifier> constants = new TreeMap<>();

  public EqualConstants(Prover prover, Sequent sequent, Deadline deadline) {
    this.prover = prover;
    this.sequent = sequent;
    this.deadline = deadline;
    addConstants(sequent.goal());
    sequent.hypotheses().forEach(hypothesis -> addConstants(hypothesis.predicate()));
  }

  private void addConstants(Predicate predicate) {
    for (FreeIdentifier identifier : predicate.getFreeIdentifiers()) {
      if (identifier.getType() instanceof GivenType
          && sequent.constants().contains(identifier.getName())) {
        constants.put(identifier.getName(), identifier);
      }
    }
  }

  /** Values that refute the sequent too, with as few equal constants as a brief search finds. */
  Counterexample separate(Counterexample found) {
    Counterexample best = found;
    List<Predicate> kept = new ArrayList<>();
    Set<Type> triedTypes = new HashSet<>();
    Set<Pair> triedPairs = new HashSet<>();
    while (triedPairs.size() < MOST_PAIRS) {
      Optional<Pair> next =
          equalIn(best).stream().filter(pair -> !triedPairs.contains(pair)).findFirst();
      if (next.isEmpty()) {
        break;
      }
      // Mostly all the constants of a type can differ, and one search does for them.
      Type type = next.get().first().getType();
      boolean wholeType = triedTypes.add(type);
      kept.add(wholeType ? allApart(type) : next.get().apart());
      if (!wholeType) {
        triedPairs.add(next.get());
      }
      Verdict verdict = prover.prove(sequent.assuming(kept), BRIEF, deadline);
      if (verdict instanceof Verdict.Refuted refuted) {
        best = refuted.counterexample();
      } else if (verdict instanceof Verdict.Unknown && !wholeType) {
        break;
      } else {
        kept.remove(kept.size() - 1);
      }
    }
    return best;
  }

  /**
   * The pairs that are equal in every counterexample, by a checked proof, though no axiom is found
   * to make them so.
   */
  public List<Pair> neededBy(Counterexample values) {
    return equalIn(values).stream()
        .limit(MOST_PAIRS)
        .filter(pair -> isProved(sequent, pair) && !isProved(contradictionOfAxioms(), pair))
        .toList();
  }

  private boolean isProved(Sequent claim, Pair apart) {
    return prover.prove(claim.assuming(List.of(apart.apart())), BRIEF, deadline)
        instanceof Verdict.Proved;
  }

  private Sequent contradictionOfAxioms() {
    List<Sequent.Hypothesis> axioms =
        sequent.hypotheses().stream()
            .filter(
                hypothesis ->
                    Stream.of(hypothesis.predicate().getFreeIdentifiers())
                        .allMatch(name -> sequent.constants().contains(name.getName())))
            .toList();
    Predicate absurd = sequent.goal().getFactory().makeLiteralPredicate(Formula.BFALSE, null);
    return new Sequent(axioms, absurd, false, true);
  }

  private List<Pair> equalIn(Counterexample values) {
    List<Pair> pairs = new ArrayList<>();
    if (constants.size() < 2) {
      return pairs;
    }
    Map<String, Value> model;
    try {
      model = StoredReader.read(values.stored()).constants();
    } catch (StoredReader.UnreadableException tooLarge) {
      return pairs;
    }
    Map<Value, List<FreeIdentifier>> byValue = new HashMap<>();
    constants.forEach(
        (name, constant) -> {
          if (model.containsKey(name)) {
            List<FreeIdentifier> same =
                byValue.computeIfAbsent(model.get(name), key -> new ArrayList<>());
            same.stream()
                .limit(MOST_PAIRS)
                .forEach(earlier -> pairs.add(new Pair(earlier, constant)));
            same.add(constant);
          }
        });
    return pairs;
  }

  /** {@code partition({a, b, c}, {a}, {b}, {c})}. */
  private Predicate allApart(Type type) {
    FormulaFactory factory = sequent.goal().getFactory();
    List<Expression> members = new ArrayList<>();
    constants.values().stream().filter(one -> one.getType().equals(type)).forEach(members::add);
    List<Expression> sets = new ArrayList<>(List.of(factory.makeSetExtension(members, null)));
    members.forEach(member -> sets.add(factory.makeSetExtension(member, null)));
    return factory.makeMultiplePredicate(Formula.KPARTITION, sets, null);
  }
}
