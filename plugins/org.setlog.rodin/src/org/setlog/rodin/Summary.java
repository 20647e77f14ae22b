package org.setlog.rodin;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eventb.core.IPSStatus;

/**
 * How a {@link ProveJob} ended.
 *
 * @param refuted the obligations that are false
 * @param skipped those left alone: reviewed, being edited, or with a manual proof that is broken
 * @param untried those without a finished proof that Cancel kept it from
 */
public record Summary(
    int alreadyProved,
    int proved,
    List<IPSStatus> refuted,
    List<IPSStatus> open,
    int skipped,
    int untried,
    boolean cancelled) {
  static Summary of(Map<IPSStatus, Attempt.Outcome> outcomes, int untried, boolean cancelled) {
    Function<Attempt.Outcome, List<IPSStatus>> with =
        outcome ->
            outcomes.keySet().stream().filter(each -> outcomes.get(each) == outcome).toList();
    return new Summary(
        with.apply(Attempt.Outcome.ALREADY_PROVED).size(),
        with.apply(Attempt.Outcome.PROVED).size(),
        with.apply(Attempt.Outcome.REFUTED),
        with.apply(Attempt.Outcome.OPEN),
        with.apply(Attempt.Outcome.SKIPPED).size(),
        untried,
        cancelled);
  }

  /** One line, such as {@code 12 proved, 1 false, 0 open, 30 already proved.} */
  public String text() {
    if (cancelled
        && alreadyProved + proved + refuted.size() + open.size() + skipped + untried == 0) {
      return "Cancelled before it began.";
    }
    return (cancelled ? "Cancelled after " : "")
        + proved
        + " proved, "
        + refuted.size()
        + " false, "
        + open.size()
        + " open"
        + (untried > 0 ? ", " + untried + " untried" : "")
        + (alreadyProved > 0 ? ", " + alreadyProved + " already proved" : "")
        + (skipped > 0 ? ", " + skipped + " left alone" : "")
        + ".";
  }
}
