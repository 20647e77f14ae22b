package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.explain.Change;
import org.setlog.eventb.explain.Diagram;
import org.setlog.eventb.explain.Entry;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Group;
import org.setlog.eventb.explain.Part;
import org.setlog.eventb.explain.Setting;
import org.setlog.eventb.explain.Shown;
import org.setlog.eventb.explain.Story;
import org.setlog.eventb.explain.Table;
import org.setlog.eventb.files.Obligation;
import org.setlog.logic.Deadline;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;

class ExplanationTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private final Formulas formulas = new Formulas();
  private final Prover prover = new Prover();

  private Counterexample refute(Sequent sequent) {
    return ((Verdict.Refuted) prover.prove(sequent, AMPLE, () -> false)).counterexample();
  }

  private Explanation explain(Sequent sequent, Setting setting) {
    return Explanation.of(prover, refute(sequent), sequent, () -> setting, AMPLE, () -> false)
        .orElseThrow();
  }

  private Explanation explain(String... predicates) {
    return explain(formulas.sequent(predicates), Setting.NONE);
  }

  private Shown shown(String name, String... predicates) {
    return explain(predicates).groups().stream()
        .flatMap(group -> group.entries().stream())
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private static List<String> openPath(Part part) {
    List<String> path = new ArrayList<>(List.of(part.text() + ": " + part.value()));
    part.parts().stream().filter(Part::open).forEach(below -> path.addAll(openPath(below)));
    return path;
  }

  private static ITypeEnvironmentBuilder typesOf(Sequent sequent) {
    ITypeEnvironmentBuilder types = sequent.goal().getFactory().makeTypeEnvironment();
    types.addAll(sequent.goal().getFreeIdentifiers());
    sequent.hypotheses().forEach(one -> types.addAll(one.predicate().getFreeIdentifiers()));
    return types;
  }

  private static Assignment action(String text, Sequent sequent) {
    Assignment action =
        sequent.goal().getFactory().parseAssignment(text, null).getParsedAssignment();
    assertThat(action.typeCheck(typesOf(sequent)).getProblems()).isEmpty();
    return action;
  }

  @Test
  void groupsPutWhatMattersFirst() {
    Sequent plain = formulas.sequent("u=1∧k=2∧p∈S∧h=0", "v=1", "v>k");
    Sequent sequent = new Sequent(plain.hypotheses(), plain.goal(), true, true, Set.of("k"));
    List<Group> groups =
        explain(sequent, new Setting(Set.of("u", "v"), Set.of("p"), List.of())).groups();
    assertThat(groups).extracting(Group::kind).containsExactly(Group.Kind.values());
    assertThat(groups.get(2).entries())
        .extracting(Entry::name, Entry::relevant)
        .containsExactly(tuple("v", true), tuple("u", false));
  }

  @Test
  void eventChangesTheState() {
    Sequent sequent = formulas.sequent("f={1↦2,3↦4}∧n=5∧m=1∧w=0∧gone=1", "c=0∧c'=7", "f(1)+m>c'");
    List<Assignment> actions =
        Stream.of("f(3)≔n", "n≔5", "c:∈ℕ", "w:∈ℕ").map(text -> action(text, sequent)).toList();
    List<Change> changes =
        explain(
                sequent,
                new Setting(
                    Set.of("f", "n", "m", "c", "w"), Set.of(), actions, Set.of("gone"), Story.NONE))
            .changes();
    assertThat(changes)
        .extracting(
            Change::name, change -> change.after().map(Shown::text).orElse("?"), Change::changed)
        .containsExactly(
            tuple("f", "{1 ↦ 2, 3 ↦ 5}", true),
            tuple("c", "7", true),
            tuple("w", "?", true),
            tuple("n", "5", false),
            tuple("m", "1", false));
    assertThat(changes.get(0).after().flatMap(Shown::table).orElseThrow().rows())
        .containsExactly(new Table.Row("1", "2", false), new Table.Row("3", "5", true));
  }

  @Test
  void goalOpensDownToTheFailingInstance() {
    Part goal = explain("f={1↦5,2↦0}", "f≠∅∧(∀i·i∈dom(f)⇒f(i)>0)∧f(1)=0").goal();
    assertThat(openPath(goal).subList(1, 4))
        .containsExactly("∀i·i∈dom(f)⇒f(i)>0: false", "i∈dom(f)⇒f(i)>0: false", "f(i)>0: false");
    assertThat(openPath(goal)).hasSize(4);
    assertThat(goal.parts()).extracting(Part::value).containsExactly("true", "false", "false");
    assertThat(goal.parts().get(1).instance()).isEqualTo("i = 2");
  }

  @Test
  void instanceIsFoundAmongAllIntegers() {
    assertThat(explain("n=1000000", "∀i,j·i>n∧j=i+1⇒j mod 7≠0").goal().instance())
        .isEqualTo("i = 1000005, j = 1000006");
  }

  @Test
  void guardedPartIsUndefinedAndNotBlamed() {
    assertThat(explain("n=0", "n≠0∧1÷n=1").goal().parts())
        .extracting(Part::status, Part::open)
        .containsExactly(tuple(Part.Status.FALSE, true), tuple(Part.Status.UNDEFINED, false));
  }

  @Test
  void membershipOfAnArrowShowsTheBrokenCondition() {
    assertThat(openPath(explain("f={1↦2,1↦3}", "f∈ℕ⇸ℕ").goal())).last().isEqualTo("y=z: false");
    assertThat(openPath(explain("g={1↦2}", "g∈1‥2→ℕ").goal()))
        .last()
        .isEqualTo("dom(g)=1 ‥ 2: false");
  }

  @Test
  void unequalSetsShowWhatOnlyOneOfThemHas() {
    assertThat(explain("s={1,2}", "t={2}", "s=t").goal().parts())
        .extracting(Part::text, Part::value)
        .containsExactly(tuple("s", "{1, 2}"), tuple("t", "{2}"), tuple("s ∖ t", "{1}"));
  }

  @Test
  void relationOnOneSetIsAGraphInsideItsFrame() {
    Diagram graph =
        shown("r", "partition(S,{a},{b},{c})", "r={a↦b,b↦a,b↦b}", "r=∅").diagram().orElseThrow();
    assertThat(graph.nodes())
        .extracting(Diagram.Node::label)
        .containsExactlyInAnyOrder("a", "b", "c");
    assertThat(graph.arrows())
        .hasSize(3)
        .flatExtracting(
            arrow -> List.of(arrow.from(), arrow.control1(), arrow.control2(), arrow.to()))
        .allMatch(
            point ->
                point.x() >= 0
                    && point.y() >= 0
                    && point.x() <= graph.width()
                    && point.y() <= graph.height());
  }

  @Test
  void relationBetweenTwoSetsHasTwoColumns() {
    Diagram diagram =
        shown("r", "partition(S,{a},{b})", "r={a↦TRUE}", "r=∅").diagram().orElseThrow();
    assertThat(diagram.captions()).extracting(Diagram.Caption::text).containsExactly("S", "BOOL");
    assertThat(diagram.nodes())
        .extracting(Diagram.Node::label)
        .containsExactlyInAnyOrder("a", "b", "FALSE", "TRUE");
  }

  @Test
  void bigRelationIsCutAndNotDrawn() {
    Shown big = shown("r", "r=(1‥60)×{0}", "r=∅");
    assertThat(big.table().orElseThrow().note()).isEqualTo("and 10 more");
    assertThat(big.diagram()).isEmpty();
  }

  @Test
  void infiniteFunctionHasARowForTheRest() {
    List<Table.Row> rows = shown("f", "f∈ℕ→ℕ", "f(1)=3", "f(2)=3").table().orElseThrow().rows();
    assertThat(rows).last().extracting(Table.Row::from).isEqualTo("any other in ℕ");
  }

  @Test
  void staleOrCancelledValuesAreNotExplained() {
    Sequent sequent = formulas.sequent("x=1", "x>1");
    Counterexample values = refute(sequent);
    assertThat(
            Explanation.of(
                prover, values, formulas.sequent("x>0"), () -> Setting.NONE, AMPLE, () -> false))
        .isEmpty();
    assertThat(Explanation.of(prover, values, sequent, () -> Setting.NONE, AMPLE, () -> true))
        .isEmpty();
  }

  @Test
  void predicateDeclaresNumberedElements() {
    assertThat(explain("a∈S", "card(S)=1", "⊥").predicate())
        .isEqualTo("∃S1·partition(S, {S1}) ∧ a = S1");
  }

  @Test
  void everyRefutedSampleIsExplainedAndItsPredicateIsRodins() throws Exception {
    int explained = 0;
    for (var sample : SequentsTest.sequents()) {
      if (!sample.get()[1].equals("valid")) {
        Obligation obligation = (Obligation) ((Named<?>) sample.get()[0]).getPayload();
        Sequent sequent = obligation.load(Deadline.never()).sequent();
        if (prover.prove(sequent, Duration.ofSeconds(1), () -> false)
            instanceof Verdict.Refuted refuted) {
          assertPredicateHolds(refuted.counterexample(), sequent);
          explained++;
        }
      }
    }
    assertThat(explained).isPositive();
  }

  private void assertPredicateHolds(Counterexample values, Sequent sequent) throws Exception {
    String text =
        Explanation.of(prover, values, sequent, () -> Setting.NONE, AMPLE, () -> false)
            .orElseThrow()
            .predicate();
    IParseResult syntax = sequent.goal().getFactory().parsePredicate(text, null);
    assertThat(syntax.getProblems()).as(text).isEmpty();
    var typing = syntax.getParsedPredicate().typeCheck(typesOf(sequent));
    assertThat(typing.getProblems()).as(text).isEmpty();
    assertThat(typing.getInferredEnvironment().isEmpty()).as(text).isTrue();
    Evaluator evaluator = new Evaluator(StoredReader.read(values.stored()), Deadline.never());
    assertThat(evaluator.judge(Valuation.term(syntax.getParsedPredicate())))
        .as(text)
        .isIn(Truth.TRUE, Truth.UNKNOWN);
  }
}
