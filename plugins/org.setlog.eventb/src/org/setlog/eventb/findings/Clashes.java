package org.setlog.eventb.findings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Search;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.logic.Deadline;

/**
 * Looks for predicates that contradict each other, and remembers its recent answers. Each that it
 * finds has a checked proof, but to find none proves nothing. Threads may share it.
 */
public final class Clashes {
  private static final int MOST_ANSWERS = 4000;

  private record Question(
      List<Predicate> predicates, Set<Predicate> suspects, Search search, Duration limit) {}

  private final Prover prover;
  private final Map<Question, Set<Predicate>> answers = new ConcurrentHashMap<>();

  public Clashes(Prover prover) {
    this.prover = prover;
  }

  /** Some of the predicates, or none. The search starts from the suspects, if there are any. */
  Set<Predicate> among(
      List<Predicate> predicates,
      Set<Predicate> suspects,
      Search search,
      Duration limit,
      BooleanSupplier cancelled) {
    Question question = new Question(predicates, suspects, search, limit);
    Set<Predicate> known = predicates.isEmpty() ? Set.of() : answers.get(question);
    if (known != null) {
      return known;
    }
    Optional<Set<Predicate>> found =
        Attempts.within(limit, cancelled, deadline -> answer(question, deadline));
    if (answers.size() >= MOST_ANSWERS) {
      answers.clear();
    }
    found.ifPresent(clash -> answers.put(question, clash));
    return found.orElse(Set.of());
  }

  private Set<Predicate> answer(Question question, Deadline deadline) {
    List<Predicate> predicates = question.predicates();
    List<Sequent.Hypothesis> hypotheses =
        predicates.stream()
            .map(
                one ->
                    new Sequent.Hypothesis(
                        one, question.suspects().isEmpty() || question.suspects().contains(one)))
            .toList();
    Predicate absurd = predicates.get(0).getFactory().makeLiteralPredicate(Formula.BFALSE, null);
    return prover.prove(new Sequent(hypotheses, absurd, false, true), question.search(), deadline)
            instanceof Verdict.Proved proved
        ? proved.needed().stream().map(predicates::get).collect(Collectors.toSet())
        : Set.of();
  }
}
