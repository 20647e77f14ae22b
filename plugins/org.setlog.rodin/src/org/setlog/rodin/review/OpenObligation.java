package org.setlog.rodin.review;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eventb.core.IPSStatus;
import org.setlog.eventb.Counterexample;

/**
 * An obligation that Rodin has no finished proof of.
 *
 * @param detail what is false or why it is not known, as a phrase
 * @param values its counterexample, or a candidate
 * @param tried the longest time that setlog has had for it
 * @param sameCause the names of all the obligations that the values refute, itself among them
 */
public record OpenObligation(
    IPSStatus status,
    State state,
    String detail,
    Optional<Counterexample> values,
    Duration tried,
    List<String> sameCause) {
  /** In the order of display. */
  public enum State {
    FALSE,
    UNKNOWN,
    UNTRIED,
    LEFT_ALONE,
    /** The background check has proved it, but that writes no proof. */
    PROVABLE;

    public String title() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
