package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.setlog.logic.Deadline;

class EqualConstantsTest {
  private final Prover prover = new Prover();

  private static Sequent sequent(String... predicates) {
    Sequent plain = new Formulas().sequent(predicates);
    return new Sequent(plain.hypotheses(), plain.goal(), true, true, Set.of("S", "a", "b", "c"));
  }

  private Counterexample refute(Sequent sequent) {
    return ((Verdict.Refuted) prover.prove(sequent, Deadline.never())).counterexample();
  }

  /** A constant is listed only if another one has given its element a name. */
  private List<String> equalToAnother(Sequent sequent) {
    return refute(sequent).bindings().stream()
        .map(Counterexample.Binding::name)
        .filter(name -> name.matches("[abc]"))
        .toList();
  }

  private List<String> needed(Sequent sequent) {
    return new EqualConstants(prover, sequent, Deadline.never())
        .neededBy(refute(sequent)).stream()
            .map(pair -> pair.first() + "=" + pair.second())
            .toList();
  }

  @Test
  void constantsDifferWhereTheyMay() {
    assertThat(equalToAnother(sequent("{a,b,c,x}⊆S", "x=a"))).isEmpty();
  }

  @Test
  void onlyThePairThatTheFailureNeedsIsEqualAndIsReported() {
    Sequent sequent = sequent("{a,b,c,x}⊆S", "x=a", "x≠b");
    assertThat(equalToAnother(sequent)).containsExactly("b");
    assertThat(needed(sequent)).containsExactly("a=b");
  }

  @Test
  void equalityThatAnAxiomStatesIsNoMissingAxiom() {
    Sequent sequent = sequent("{a,b,c,x}⊆S", "a=b", "x=c");
    assertThat(equalToAnother(sequent)).hasSize(1);
    assertThat(needed(sequent)).isEmpty();
  }

  @Test
  void noPairIsBlamedWhereTheSetIsMerelyTooSmall() {
    Sequent sequent = sequent("{a,b,c,x}⊆S", "card(S)=2", "x=a");
    assertThat(equalToAnother(sequent)).hasSize(1);
    assertThat(needed(sequent)).isEmpty();
  }
}
