package org.setlog.lang.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.lang.syntax.Reader;
import org.setlog.logic.Deadline;

/** Verdicts and negations of random untyped goals, against brute force on small domains. */
class RandomVerdictsTest {
  private static final Program LIBRARY = Program.of("");
  private static final List<Map<String, Expr>> ASSIGNMENTS = assignments();

  @Property(tries = 250, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void verdictsAgreeWithBruteForce(@ForAll long seed) {
    Expr goal = Reader.goal(new RandomGoals(seed).goal());
    Decision decision = decide(goal);
    if (decision instanceof Decision.Sat sat) {
      assertThat(Reference.holds(goal, sat.values())).as("%s under %s", goal, sat).isTrue();
    } else if (decision instanceof Decision.Unsat unsat) {
      List<Expr> needed = unsat.neededConjuncts().stream().map(Exprs.conjuncts(goal)::get).toList();
      assertThat(
              ASSIGNMENTS.stream()
                  .filter(values -> Reference.holds(Exprs.and(needed), values))
                  .findAny())
          .as("a solution of %s, which is needed in %s", needed, goal)
          .isEmpty();
    }
  }

  @Property(tries = 250, seed = "20261222", shrinking = ShrinkingMode.OFF)
  void aNegationHoldsWhereTheFormulaIsFalse(@ForAll long seed) {
    Expr formula = Reader.goal(new RandomGoals(seed).formula(2));
    Optional<Expr> negation = Negation.of(LIBRARY, formula);
    Random random = new Random(seed);
    for (int i = 0; i < 8 && negation.isPresent(); i++) {
      Map<String, Expr> values = ASSIGNMENTS.get(random.nextInt(ASSIGNMENTS.size()));
      boolean expected = Reference.holds(Expr.of("neg", formula), values);
      assertThat(decide(Exprs.substitute(negation.get(), values)))
          .as("%s, the negation of %s, under %s", negation.get(), formula, values)
          .isNotInstanceOf(expected ? Decision.Unsat.class : Decision.Sat.class);
    }
  }

  private static Decision decide(Expr goal) {
    return Decider.decide(LIBRARY, goal, new Deadline(Duration.ofMillis(100), () -> false));
  }

  private static List<Map<String, Expr>> assignments() {
    List<Map<String, Expr>> all = new ArrayList<>();
    for (Expr x : values("[a,b,0,1,2,{},{a},[a,a],[1,2]]")) {
      for (Expr a :
          values("[a,{},{a},{b},{1},{2},{1,2},{a,1},{a,b},{0,3},{{}},{[a,a]},{[1,2],b}]")) {
        for (Expr r :
            values(
                "[1,{},{a},{b},{[a,a]},{[1,1]},{[1,2]},{[b,b]},{[a,1],[a,2]},{[1,a],[2,a]},{[1,1],b}]")) {
          all.add(Map.of("X", x, "A", a, "R", r));
        }
      }
    }
    return all;
  }

  private static List<Expr> values(String list) {
    return ((Expr.ListOf) Reader.goal(list)).items();
  }
}
