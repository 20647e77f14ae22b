package org.setlog.eventb.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.WellDefinedness;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.logic.Deadline;

/** Writes each of Rodin's obligations as a query that has no solution if the obligation holds. */
final class ObligationQueries {
  private final String component;
  private final Map<String, LoadedObligation> obligations = new LinkedHashMap<>();
  private final Vocabulary vocabulary;
  private final Page page;
  private final Set<Predicate> definitions;
  private final Map<Predicate, Optional<Call>> hypotheses = new HashMap<>();

  private record Call(Goal goal, Set<FreeIdentifier> arguments) {}

  ObligationQueries(String component, List<Obligation> all) {
    this.component = component;
    Map<String, String> unreadable = new LinkedHashMap<>();
    for (Obligation obligation : all) {
      try {
        obligations.put(obligation.name(), obligation.load(Deadline.never()));
      } catch (Obligation.UnreadableException e) {
        unreadable.put(obligation.name(), String.valueOf(e.getMessage()));
      }
    }
    List<Sequent> sequents = obligations.values().stream().map(LoadedObligation::sequent).toList();
    List<Predicate> common = new ArrayList<>();
    Set<String> constants = new HashSet<>();
    sequents.stream().limit(1).forEach(first -> common.addAll(predicates(first)));
    for (Sequent sequent : sequents) {
      common.retainAll(new HashSet<>(predicates(sequent)));
      constants.addAll(sequent.constants());
    }
    vocabulary = new Vocabulary(common, constants);
    definitions = Infinities.define(common, constants, vocabulary);
    Infinities.bar(
        sequents.stream()
            .flatMap(sequent -> predicates(sequent).stream())
            .distinct()
            .flatMap(fact -> stated(fact).stream())
            .toList(),
        vocabulary);
    page = new Page(vocabulary);
    vocabulary.typeDefinitions().forEach(page::line);
    unreadable.forEach((name, reason) -> page.omit(component + "/" + name, reason));
  }

  private static List<Predicate> predicates(Sequent sequent) {
    return sequent.hypotheses().stream().map(Sequent.Hypothesis::predicate).toList();
  }

  private List<Predicate> stated(Predicate fact) {
    return Syntax.conjuncts(fact).stream()
        .filter(part -> !definitions.contains(part) && !vocabulary.enumerates(part))
        .toList();
  }

  Export write() {
    obligations.forEach(this::query);
    return page.finish(
        component + "-obligations.slog",
        "The proof obligations of " + component + ". Each holds if its query has no solution.");
  }

  private void query(String name, LoadedObligation obligation) {
    Sequent sequent = obligation.sequent();
    List<Goal> premises = new ArrayList<>();
    List<Predicate> facts = new ArrayList<>();
    List<String> missing = new ArrayList<>(obligation.unreadable());
    missing.forEach(label -> page.omit("The hypothesis " + label, "it cannot be read"));
    Set<FreeIdentifier> free = new LinkedHashSet<>();
    for (int i = 0; i < sequent.hypotheses().size(); i++) {
      Predicate predicate = sequent.hypotheses().get(i).predicate();
      String label = obligation.name(i);
      boolean labelled = !label.equals(obligation.text(i));
      Optional<Call> call =
          hypotheses.computeIfAbsent(predicate, key -> hypothesis(labelled ? label : "hyp", key));
      if (call.isPresent()) {
        premises.add(call.get().goal());
        free.addAll(call.get().arguments());
        facts.add(predicate);
      } else {
        missing.add(label);
      }
    }
    page.heading(component + "/" + name + ": " + sequent.goal());
    try {
      Goal body = denial(sequent, premises, facts, free);
      if (!missing.isEmpty()) {
        page.comment(
            "A solution is no counterexample, as it may break " + String.join(", ", missing));
      }
      page.clause(Goal.call(vocabulary.predicate(component, name)), body);
    } catch (Unexportable e) {
      page.omit(component + "/" + name, e.reason());
    }
  }

  private Goal denial(
      Sequent sequent, List<Goal> premises, List<Predicate> facts, Set<FreeIdentifier> free) {
    Predicate goal = vocabulary.expand(sequent.goal());
    Stream.of(goal.getFreeIdentifiers()).filter(vocabulary::isVariable).forEach(free::add);
    for (FreeIdentifier each : List.copyOf(free)) {
      Stream.of(each.getType().toExpression().getFreeIdentifiers())
          .filter(vocabulary::isVariable)
          .forEach(free::add);
    }
    Translation translation = new Translation(vocabulary, free);
    List<Predicate> implied = new ArrayList<>(Carriers.confining(free, facts, vocabulary));
    free.stream()
        .filter(FreeIdentifier::isATypeExpression)
        .forEach(carrier -> implied.add(Carriers.inhabited(carrier)));
    if (sequent.goalWellDefined()) {
      WellDefinedness.inRodinsWords(goal).map(Syntax::conjuncts).ifPresent(implied::addAll);
    }
    for (Predicate claim : implied) {
      if (translation.canTranslate(claim, Stance.ASSERTED)) {
        premises.add(translation.translate(claim, Stance.ASSERTED));
      }
    }
    Goal conclusion = translation.translate(goal, Stance.DENIED);
    free.addAll(translation.used());
    List<Goal> parts = new ArrayList<>();
    for (FreeIdentifier each : free) {
      parts.add(Goal.call("dec", vocabulary.variable(each), vocabulary.type(each.getType())));
    }
    parts.add(translation.declarations());
    parts.add(Goal.and(premises).implies(conclusion).negated());
    return Goal.and(parts);
  }

  private Optional<Call> hypothesis(String label, Predicate predicate) {
    Translation translation = Translation.of(vocabulary, predicate);
    Goal goal;
    try {
      goal =
          Goal.and(
              stated(predicate).stream()
                  .map(part -> translation.translate(part, Stance.ASSERTED))
                  .toList());
    } catch (Unexportable e) {
      page.heading(label + ": " + predicate);
      page.omit("The hypothesis " + (label.equals("hyp") ? predicate : label), e.reason());
      return Optional.empty();
    }
    if (goal.equals(Goal.TRUE)) {
      return Optional.of(new Call(goal, Set.of()));
    }
    String name = vocabulary.predicate(component, label);
    Goal head = page.call(name, translation.used());
    page.heading(label + ": " + predicate);
    page.signature(name, translation.used());
    page.clause(head, translation.declarations(), goal);
    return Optional.of(new Call(head, translation.used()));
  }
}
