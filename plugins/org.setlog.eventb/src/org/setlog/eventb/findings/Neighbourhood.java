package org.setlog.eventb.findings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.QuantifiedPredicate;
import org.setlog.eventb.Sequent;

/**
 * The few hypotheses that are likely to contradict an event's guards. A search on them is quick,
 * and refinements that repeat the event repeat the question.
 */
final class Neighbourhood {
  private static final int MOST_STEPS = 5;
  private static final int MOST_ADDED = 60;

  /**
   * What matters of one hypothesis.
   *
   * @param names its identifiers but for the carrier sets, which would join everything
   * @param plain whether it is without ∀ and ∃, whose instances would use up a brief search
   */
  record Outline(Predicate predicate, List<String> names, boolean plain) {
    static Outline of(Predicate predicate) {
      List<String> names =
          Stream.of(predicate.getFreeIdentifiers())
              .filter(one -> !one.isATypeExpression())
              .map(FreeIdentifier::getName)
              .toList();
      return new Outline(predicate, names, isPlain(predicate));
    }

    private static boolean isPlain(Formula<?> formula) {
      return !(formula instanceof QuantifiedPredicate)
          && IntStream.range(0, formula.getChildCount())
              .allMatch(i -> isPlain(formula.getChild(i)));
    }
  }

  private final List<Outline> hypotheses = new ArrayList<>();
  private final BitSet chosen = new BitSet();
  private final Set<String> reached = new HashSet<>();

  /** The guards are the selected hypotheses. The events of a machine share the outlines. */
  Neighbourhood(Sequent sequent, Map<Predicate, Outline> outlines) {
    for (Sequent.Hypothesis hypothesis : sequent.hypotheses()) {
      hypotheses.add(outlines.computeIfAbsent(hypothesis.predicate(), Outline::of));
      if (hypothesis.selected()) {
        choose(hypotheses.size() - 1);
      }
    }
    for (int i = 0; i < hypotheses.size(); i++) {
      if (!names(i).isEmpty() && reached.containsAll(names(i))) {
        choose(i);
      }
    }
  }

  /** At first the guards, and what speaks of nothing but their identifiers. */
  List<Predicate> predicates() {
    return chosen.stream().mapToObj(hypotheses::get).map(Outline::predicate).toList();
  }

  /** Adds plain facts that share identifiers with those chosen, the nearest first. */
  void widen() {
    int room = MOST_ADDED;
    for (int step = 0; step < MOST_STEPS && room > 0; step++) {
      List<Integer> next =
          IntStream.range(0, hypotheses.size())
              .filter(
                  i ->
                      !chosen.get(i)
                          && hypotheses.get(i).plain()
                          && !Collections.disjoint(reached, names(i)))
              .boxed()
              .sorted(
                  Comparator.comparing(
                      i -> names(i).stream().filter(name -> !reached.contains(name)).count()))
              .limit(room)
              .toList();
      next.forEach(this::choose);
      room = next.isEmpty() ? 0 : room - next.size();
    }
  }

  private void choose(int position) {
    chosen.set(position);
    reached.addAll(names(position));
  }

  private List<String> names(int position) {
    return hypotheses.get(position).names();
  }
}
