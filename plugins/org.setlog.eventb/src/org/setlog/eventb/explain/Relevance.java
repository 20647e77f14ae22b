package org.setlog.eventb.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Sequent;

/** How near an identifier is to the failure. */
final class Relevance {
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> related = new HashSet<>();

  Relevance(Sequent sequent, Setting setting) {
    mentioned.addAll(names(sequent.goal()));
    mentioned.addAll(setting.story().mentioned());
    mentioned.addAll(setting.parameters());
    for (Sequent.Hypothesis hypothesis : sequent.hypotheses()) {
      FreeIdentifier[] identifiers = hypothesis.predicate().getSyntacticallyFreeIdentifiers();
      // A carrier set stands in the typing of everything, so it relates nothing.
      if (Stream.of(identifiers)
          .anyMatch(one -> !one.isATypeExpression() && isMentioned(one.getName()))) {
        related.addAll(names(hypothesis.predicate()));
      }
    }
  }

  /** Not the carrier sets that only its types name. */
  private static List<String> names(Predicate predicate) {
    return Stream.of(predicate.getSyntacticallyFreeIdentifiers())
        .map(FreeIdentifier::getName)
        .toList();
  }

  /** By the goal, or by the event. */
  boolean isMentioned(String name) {
    return mentioned.contains(name);
  }

  /** Whether it is mentioned, or shares a hypothesis with something that is. */
  boolean playsAPart(String name) {
    return isMentioned(name) || related.contains(name);
  }
}
