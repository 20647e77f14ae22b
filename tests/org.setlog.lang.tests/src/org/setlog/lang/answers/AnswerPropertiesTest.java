package org.setlog.lang.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.lang.syntax.Printer;
import org.setlog.lang.syntax.Reader;
import org.setlog.lang.verdicts.Decider;
import org.setlog.lang.verdicts.Decision;
import org.setlog.logic.Deadline;

/** The rewriting against the search, which shares no rule with it. */
class AnswerPropertiesTest {
  private static final Program PROGRAM = Program.of("");
  private static final int MAX_ANSWERS = 60;
  private static final int MAX_POLLS = 400;
  private static final int SAMPLES = 12;

  /** Some answers, and whether they are all. */
  private record Found(List<Answer> answers, boolean complete) {}

  @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
  void theAnswersAdmitExactlyTheSolutions(@ForAll long seed) {
    RandomGoals random = new RandomGoals(seed);
    String text = random.goal();
    Expr goal = Reader.goal(text + " .");
    Found found = run(goal);
    for (int i = 0; i < SAMPLES; i++) {
      Map<String, Expr> values = random.values();
      Expr instance = Exprs.substitute(goal, values);
      Decision truth = Decider.decide(PROGRAM, instance, Running.deadline());
      String description = text + " as " + Printer.print(instance);
      assertThat(truth).as(description).isNotInstanceOf(Decision.Unknown.class);
      boolean solution = truth instanceof Decision.Sat;
      assertThat(Running.answers(instance)).as(description).hasSize(solution ? 1 : 0);
      if (found.complete() || !solution) {
        assertThat(found.answers().stream().anyMatch(answer -> admits(answer, values)))
            .as(description)
            .isEqualTo(solution);
      }
    }
  }

  @Property(tries = 200, seed = "6", shrinking = ShrinkingMode.OFF)
  void theRewritingAgreesWithTheSearch(@ForAll long seed) {
    String text = "integer(X) & integer(Y) & " + new RandomGoals(seed).goal();
    Expr goal = Reader.goal(text + " .");
    Decision decision = Decider.decide(PROGRAM, goal, limited());
    Found found = run(goal);
    assertThat(found.answers()).as(text).doesNotHaveDuplicates();
    if (decision instanceof Decision.Unsat) {
      assertThat(found.answers()).as(text).isEmpty();
    } else if (decision instanceof Decision.Sat sat && found.complete()) {
      assertThat(found.answers()).as(text).anyMatch(answer -> admits(answer, sat.values()));
    }
  }

  private static boolean admits(Answer answer, Map<String, Expr> values) {
    List<Expr> parts = new ArrayList<>(answer.constraints());
    answer
        .bindings()
        .forEach((name, value) -> parts.add(Export.compound("=", new Expr.Variable(name), value)));
    Expr all =
        parts.stream()
            .reduce(new Expr.Atom("true"), (rest, part) -> Export.compound("&", part, rest));
    return new Engine(PROGRAM, new StringBuilder())
        .answers(Exprs.substitute(all, values), Running.deadline())
        .hasNext();
  }

  private static Found run(Expr goal) {
    List<Answer> answers = new ArrayList<>();
    Iterator<Answer> all = new Engine(PROGRAM, new StringBuilder()).answers(goal, limited());
    try {
      while (answers.size() < MAX_ANSWERS && all.hasNext()) {
        answers.add(all.next());
      }
      return new Found(answers, !all.hasNext());
    } catch (Deadline.Reached endless) {
      return new Found(answers, false);
    }
  }

  /** Counts polls, not time, as a goal with relations may have no end of answers. */
  private static Deadline limited() {
    int[] polls = {0};
    return new Deadline(Duration.ofDays(1), () -> ++polls[0] > MAX_POLLS);
  }
}
