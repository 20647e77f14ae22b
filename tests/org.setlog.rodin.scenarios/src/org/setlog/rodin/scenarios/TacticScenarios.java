package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.rodin.scenarios.Goals.counterexamples;
import static org.setlog.rodin.scenarios.Goals.goal;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventb.core.IPORoot;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.core.seqprover.ITacticCheckStatus;
import org.eventb.core.seqprover.ProverFactory;
import org.eventb.core.seqprover.SequentProver;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.setlog.rodin.SetlogTactic;
import org.setlog.rodin.Settings;

class TacticScenarios {
  private final ITactic setlog = new SetlogTactic(Duration.ofMinutes(1));

  @Test
  void passesRodinsStartUpCheck() {
    assertThat(SequentProver.checkAutoTactics(true, null).getChildren())
        .filteredOn(
            status ->
                ((ITacticCheckStatus) status)
                    .getDescriptor()
                    .getTacticID()
                    .equals("org.setlog.rodin.auto"))
        .singleElement()
        .matches(status -> status.isOK());
  }

  @Test
  void proofNamesOnlyTheHypothesesItNeeds() {
    IProofTreeNode node = goal("x < y", "u > 7", "y < z", "x < z");
    assertThat(setlog.apply(node, null)).isNull();
    assertThat(node.getConfidence()).isEqualTo(IConfidence.DISCHARGED_MAX);
    assertThat(node.getRule().getReasonerDesc().getVersionedId())
        .isEqualTo("org.setlog.rodin.proof:1");
    assertThat(node.getRule().getNeededHyps())
        .map(Predicate::toString)
        .containsExactly("x<y", "y<z");
  }

  @Test
  void closedNodeSaysWhatItNeededAndWhetherThatIsContradictory() {
    IProofTreeNode plain = goal("x < y", "u > 7", "y < z", "x < z");
    setlog.apply(plain, null);
    assertThat(plain.getRule().getDisplayName()).isEqualTo("setlog: x<y, y<z");
    IProofTreeNode empty = goal("x < y", "y < x", "x = 7");
    setlog.apply(empty, null);
    assertThat(empty.getRule().getDisplayName())
        .isEqualTo("setlog, contradictory hypotheses: x<y, y<x");
  }

  @Test
  void selectedHypothesesAloneMayProveButNeverRefute() {
    ITactic selected =
        new SetlogTactic(new Settings(Duration.ofSeconds(1), false, true).onSelected());
    IProofTreeNode root = goal("x > 5", "x > 0");
    assertThat(selected.apply(root, null)).isNull();
    root.pruneChildren();
    Predicate hypothesis = root.getSequent().hypIterable().iterator().next();
    Tactics.mngHyp(ProverFactory.makeDeselectHypAction(List.of(hypothesis))).apply(root, null);
    IProofTreeNode node = root.getFirstOpenDescendant();
    assertThat(selected.apply(node, null)).asString().startsWith("setlog could not decide");
    assertThat(node.isOpen()).isTrue();
  }

  @Test
  void innerNodeStandsForEveryOpenGoalBelow() {
    IProofTreeNode root = goal("x ∈ 1‥3", "x > 0 ∧ x < 3 ∧ x < 4");
    Tactics.conjI().apply(root, null);
    assertThat(setlog.apply(root, null))
        .isEqualTo("1 of 3 goals stay open; setlog counterexample: x = 3");
    assertThat(root.getChildNodes())
        .extracting(IProofTreeNode::isClosed)
        .containsExactly(true, false, true);
  }

  @Test
  void hiddenHypothesesCount() {
    IProofTreeNode root = goal("x > 5", "x > 0");
    Predicate hypothesis = root.getSequent().hypIterable().iterator().next();
    Tactics.mngHyp(ProverFactory.makeHideHypAction(List.of(hypothesis))).apply(root, null);
    IProofTreeNode node = root.getFirstOpenDescendant();
    assertThat(node.getSequent().isHidden(hypothesis)).isTrue();
    assertThat(setlog.apply(node, null)).isNull();
    assertThat(node.getRule().getNeededHyps()).containsExactly(hypothesis);
  }

  @Test
  void goalIsTakenAsWellDefinedOnlyWhereRodinVouchesForIt() {
    IPORoot obligations = Example.named("none").doors().getPORoot();
    String[] sequent = {"f ∈ ℤ ⇸ ℤ", "∀x·x ∈ ℕ ⇒ x ↦ f(x) ∈ f"};
    ITactic brief = new SetlogTactic(Duration.ofSeconds(1));
    for (String name : List.of("axm1/WD", "VWD", "event/x/WWD")) {
      IProofTreeNode node = Goals.goalFrom(obligations.getSequent(name), sequent);
      brief.apply(node, null);
      assertThat(node.isClosed()).as(name).isFalse();
    }
    assertThat(brief.apply(goal(sequent), null)).as("no obligation").isNotNull();
    assertThat(setlog.apply(Goals.goalFrom(obligations.getSequent("axm1/THM"), sequent), null))
        .isNull();
  }

  @Test
  void proofNamesTheGoalsConditionsWhereTheyAreHypotheses() {
    Object theorem = Example.named("none").doors().getPORoot().getSequent("axm1/THM");
    IProofTreeNode node = Goals.goalFrom(theorem, "f ∈ ℤ ⇸ ℤ", "x ∈ dom(f)", "x ↦ f(x) ∈ f");
    assertThat(setlog.apply(node, null)).isNull();
    assertThat(node.getRule().getNeededHyps()).map(Predicate::toString).contains("x∈dom(f)");
  }

  @Test
  void refutedGoalStaysOpenUnderItsCounterexample() {
    IProofTreeNode node = goal("x ∈ 1‥3", "x < 3");
    assertThat(setlog.apply(node, null)).isEqualTo("setlog counterexample: x = 3");
    assertThat(counterexamples(node)).containsExactly("setlog counterexample: x = 3");
    assertThat(node.getConfidence()).isEqualTo(IConfidence.PENDING);
    assertThat(node.getFirstOpenDescendant().getSequent()).isSameAs(node.getSequent());
  }

  @Test
  void counterexamplesDoNotStack() {
    IProofTreeNode root = goal("x ∈ 1‥3", "x < 3");
    setlog.apply(root, null);
    setlog.apply(root.getFirstOpenDescendant(), null);
    Predicate hypothesis = root.getSequent().hypIterable().iterator().next();
    Tactics.mngHyp(ProverFactory.makeDeselectHypAction(List.of(hypothesis)))
        .apply(root.getFirstOpenDescendant(), null);
    assertThat(setlog.apply(root.getFirstOpenDescendant(), null))
        .isEqualTo("setlog counterexample: x = 3");
    assertThat(counterexamples(root)).hasSize(1);
  }

  @Test
  void counterexampleIsNotCarriedUnderALemmaThatExcludesIt() {
    IProofTreeNode root = goal("x ∈ 1‥3", "x < 3");
    setlog.apply(root, null);
    Tactics.insertLemma("x ≠ 3").apply(root, null);
    assertThat(root.getRule().getDisplayName()).startsWith("ah");
    assertThat(counterexamples(root)).isEmpty();
  }

  /** Rodin would need a minute for the well-definedness condition of this goal. */
  @Test
  void goalWithACostlyConditionIsProvedWithoutIt() {
    String cases =
        IntStream.range(0, 1600)
            .mapToObj(i -> "(x = " + i + " ⇒ f(" + i + ") > 0)")
            .collect(Collectors.joining(" ∧ "));
    IProofTreeNode node = Goals.goal("x = −1 ∧ f ∈ ℤ ⇸ ℤ", "x < 0 ∨ (" + cases + ")");

    assertThat(new SetlogTactic(Duration.ofMinutes(1)).apply(node, null)).isNull();
  }
}
