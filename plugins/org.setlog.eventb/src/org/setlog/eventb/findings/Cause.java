package org.setlog.eventb.findings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Recheck;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project.Component;

/**
 * Obligations of one event that the same values refute, so that one repair may mend them all.
 *
 * @param members in the order of their file
 */
public record Cause(List<Member> members) {
  /** A false obligation, with values that the evaluator has judged against it. */
  public record Member(Obligation obligation, Counterexample values) {}

  /** Evaluating takes milliseconds; this only bounds a pathological case. */
  private static final Duration TIME = Duration.ofSeconds(5);

  /** Only so many of an event's counterexamples are tried on all its other obligations. */
  private static final int MOST_TRIED = 16;

  /** Sorts the false obligations of one component by their causes, in the order of their file. */
  public static List<Cause> of(Prover prover, List<Member> refuted, BooleanSupplier cancelled) {
    Map<String, List<Member>> byEvent = new LinkedHashMap<>();
    List<Cause> causes = new ArrayList<>();
    for (Member member : refuted) {
      if (member.obligation().eventKey().isEmpty()) {
        causes.add(new Cause(List.of(member)));
      } else {
        byEvent
            .computeIfAbsent(member.obligation().eventKey(), key -> new ArrayList<>())
            .add(member);
      }
    }
    byEvent.values().forEach(event -> causes.addAll(ofEvent(prover, event, cancelled)));
    List<Obligation> order = refuted.stream().map(Member::obligation).toList();
    causes.sort(Comparator.comparing(cause -> order.indexOf(cause.members.get(0).obligation())));
    return causes;
  }

  /** Again and again, the values that refute the most of those left. */
  private static List<Cause> ofEvent(Prover prover, List<Member> event, BooleanSupplier cancelled) {
    List<List<Member>> options = new ArrayList<>();
    for (Member seed : event) {
      List<Member> refuted = new ArrayList<>();
      for (Member other : event) {
        if (other == seed) {
          refuted.add(seed);
        } else if (options.size() < MOST_TRIED) {
          under(seed.values(), other.obligation(), prover, cancelled).ifPresent(refuted::add);
        }
      }
      if (refuted.size() == event.size()) {
        return List.of(new Cause(refuted));
      }
      options.add(refuted);
    }
    List<Cause> causes = new ArrayList<>();
    while (!options.isEmpty()) {
      List<Member> best = List.copyOf(Collections.max(options, Comparator.comparing(List::size)));
      causes.add(new Cause(best));
      Set<Obligation> explained = best.stream().map(Member::obligation).collect(Collectors.toSet());
      options.forEach(option -> option.removeIf(member -> explained.contains(member.obligation())));
      options.removeIf(List::isEmpty);
    }
    return causes;
  }

  private static Optional<Member> under(
      Counterexample values, Obligation obligation, Prover prover, BooleanSupplier cancelled) {
    return Attempts.within(
                    TIME,
                    cancelled,
                    deadline ->
                        prover.recheck(
                            values.stored(),
                            obligation.load(deadline).sequent(),
                            TIME,
                            () -> false))
                .orElse(null)
            instanceof Recheck.Holds holds
        ? Optional.of(new Member(obligation, holds.counterexample()))
        : Optional.empty();
  }

  /** One for each member, in their order. */
  public List<Finding> findings(BooleanSupplier cancelled) {
    List<Finding> findings = new ArrayList<>();
    for (Member member : members) {
      Obligation obligation = member.obligation();
      Component component = obligation.component();
      Story story =
          Attempts.within(TIME, cancelled, deadline -> obligation.setting().story())
              .orElse(Story.NONE);
      String failure = story.failure();
      findings.add(
          new Finding(
              Finding.Kind.FALSE_OBLIGATION,
              component.project().name(),
              component.name(),
              obligation.name()
                  + " is false"
                  + (failure.isEmpty() ? "" : ": " + failure)
                  + " ("
                  + summary(member.values(), story)
                  + ")",
              obligation.place().or(() -> component.project().sourceOf(component.name())),
              List.of(obligation.name())));
    }
    return findings;
  }

  /** The values that the model's own formulas mention, if that is known. */
  private static String summary(Counterexample values, Story story) {
    List<Counterexample.Binding> mentioned =
        values.bindings().stream()
            .filter(binding -> story.mentioned().contains(binding.name()))
            .toList();
    return (mentioned.isEmpty() ? values : new Counterexample(mentioned, values.stored()))
        .summary();
  }
}
