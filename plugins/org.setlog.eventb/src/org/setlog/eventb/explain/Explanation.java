package org.setlog.eventb.explain;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.EqualConstants;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Valuation;
import org.setlog.eventb.Watchdog;
import org.setlog.logic.Deadline;

/**
 * Why some values make a goal false. Its texts use Rodin's own characters.
 *
 * @param candidate whether the values refute nothing, since not everything could be checked
 * @param unchecked the positions of the hypotheses that the evaluator could not judge
 * @param groups the values by their kind; no group is empty
 * @param changes the state before and after the event, the changed variables first; empty unless
 *     the setting has actions
 * @param predicate all the values as one Event-B predicate
 * @param remarks sentences on the constants that must be equal for the goal to be false
 */
public record Explanation(
    boolean candidate,
    List<Integer> unchecked,
    List<Group> groups,
    List<Change> changes,
    Part goal,
    String predicate,
    Story story,
    List<String> remarks) {

  /** Evaluates the values anew. Empty if they are stale, or the time runs out, or on Cancel. */
  public static Optional<Explanation> of(
      Prover prover,
      Counterexample values,
      Sequent sequent,
      Supplier<Setting> setting,
      Duration limit,
      BooleanSupplier cancelled) {
    try {
      return Watchdog.run(
          limit,
          cancelled,
          deadline ->
              Valuation.check(values, sequent, deadline)
                  .map(checked -> of(checked, sequent, setting.get(), deadline))
                  .map(
                      plain ->
                          plain.candidate
                              ? plain
                              : plain.with(
                                  new EqualConstants(prover, sequent, deadline).neededBy(values))));
    } catch (Deadline.Reached | StackOverflowError | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private static Explanation of(
      Valuation.Checked checked, Sequent sequent, Setting setting, Deadline deadline) {
    Valuation values = checked.values();
    Relevance relevance = new Relevance(sequent, setting);
    return new Explanation(
        checked.candidate(),
        checked.unchecked(),
        Groups.of(values, sequent, setting, relevance),
        new Changes(values, deadline).of(setting, relevance),
        new GoalTree(values, deadline).of(sequent.goal()),
        ValuesPredicate.of(values),
        setting.story(),
        List.of());
  }

  private Explanation with(List<EqualConstants.Pair> needed) {
    List<String> sentences =
        needed.stream()
            .map(
                pair ->
                    "It is false only if %1$s = %2$s. The axiom %1$s ≠ %2$s is probably missing."
                        .formatted(pair.first(), pair.second()))
            .toList();
    return new Explanation(
        candidate, unchecked, groups, changes, goal, predicate, story, sentences);
  }
}
