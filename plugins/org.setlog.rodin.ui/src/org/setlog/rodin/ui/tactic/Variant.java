package org.setlog.rodin.ui.tactic;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.SetlogTactic;
import org.setlog.rodin.Settings;
import org.setlog.rodin.ui.UiThread;
import org.setlog.rodin.ui.view.CounterexampleView;

/** The three ways to apply setlog. An entry of the drop-down and its command share an id. */
enum Variant {
  USUAL("prove", UnaryOperator.identity()),
  SELECTED("proveSelected", Settings::onSelected),
  LONGER("proveLonger", Settings::tenTimesLonger);

  private final String id;
  private final UnaryOperator<Settings> adjustment;

  Variant(String name, UnaryOperator<Settings> adjustment) {
    this.id = "org.setlog.rodin.ui." + name;
    this.adjustment = adjustment;
  }

  static Variant withId(String id) {
    return Arrays.stream(values()).filter(each -> each.id.equals(id)).findFirst().orElseThrow();
  }

  static boolean appliesTo(IProofTreeNode node) {
    return !node.isClosed();
  }

  String id() {
    return id;
  }

  /** It also brings up the Counterexample view when it has refuted a goal, or left a candidate. */
  ITactic tactic() {
    ITactic setlog = new SetlogTactic(adjustment.apply(SetlogPreferences.tactic()));
    return (node, monitor) -> {
      IProofTreeNode[] goals = node.getOpenDescendants();
      Object failure = setlog.apply(node, monitor);
      if (Arrays.stream(goals)
          .anyMatch(goal -> Refutations.isShownAt(goal) || Refutations.hasCandidate(goal))) {
        UiThread.later(CounterexampleView::revealForProof);
      }
      return failure;
    };
  }
}
