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
 */
public record Summary(
    int alreadyProved,
    int proved,
    List<IPSStatus> refuted,
    List<IPSStatus> open,
    int skipped,
    boolean cancelled) {
  static Summary of(Map<IPSStatus, Attempt.Outcome> outcomes, boolean cancelled) {
    Function<Attempt.Outcome, List<IPSStatus>> with =
        outcome ->
            outcomes.keySet().stream().filter(each -> outcomes.get(each) == outcome).toList();
    return new Summary(
        with.apply(Attempt.Outcome.ALREADY_PROVED).size(),
        with.apply(Attempt.Outcome.PROVED).size(),
        with.apply(Attempt.Outcome.REFUTED),
        with.apply(Attempt.Outcome.OPEN),
        with.apply(Attempt.Outcome.SKIPPED).size(),
        cancelled);
  }

  /** One line, such as {@code 12 proved, 1 false, 0 open, 30 already proved.} */
  public String text() {
    return (cancelled ? "Cancelled after " : "")
        + proved
        + " proved, "
        + refuted.size()
        + " false, "
        + open.size()
        + " open"
        + (alreadyProved > 0 ? ", " + alreadyProved + " already proved" : "")
        + (skipped > 0 ? ", " + skipped + " left alone" : "")
        + ".";
  }
}
