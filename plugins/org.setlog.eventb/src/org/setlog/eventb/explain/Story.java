package org.setlog.eventb.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the failure of an obligation means in the model's own words.
 *
 * @param failure such as "open can break the invariant inv3"; empty for an unknown kind
 * @param subject the invariant, abstract guard or other formula that the obligation is about
 * @param event the parts of the event that come before the failure; none of them is empty
 * @param mentioned the identifiers in the event's parts and in the subject
 * @param tellsGoal whether the subject says all that the sequent's goal would
 */
public record Story(
    String failure,
    Optional<Quote> subject,
    List<Passage> event,
    Set<String> mentioned,
    boolean tellsGoal) {
  public static final Story NONE = new Story("", Optional.empty(), List.of(), Set.of(), false);

  /** The guards, the witnesses or the actions. */
  public record Passage(String heading, List<Quote> quotes) {}
}
