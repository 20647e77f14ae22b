package org.setlog.rodin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Counterexample.Binding;

class CounterexampleLabelTest {
  private static String label(List<Binding> bindings) {
    return CounterexampleLabel.of(new Counterexample(bindings, ""), false);
  }

  @Test
  void listsTheValuesInOrder() {
    assertThat(label(List.of(new Binding("x", "3", true), new Binding("s", "{1, 2}", false))))
        .isEqualTo("setlog counterexample: x = 3; s = {1, 2}");
  }

  @Test
  void givesEachValueALineWhereTheTreeAllowsIt() {
    List<Binding> bindings = List.of(new Binding("x", "3", true), new Binding("y", "4", true));
    String label = CounterexampleLabel.of(new Counterexample(bindings, ""), true);
    assertThat(label.lines()).containsExactly("setlog counterexample:", "  x = 3;", "  y = 4");
    assertThat(CounterexampleLabel.onOneLine(label)).isEqualTo(label(bindings));
  }

  @Test
  void explainsACounterexampleWithoutValues() {
    assertThat(label(List.of())).isEqualTo("setlog counterexample: the goal is false as it stands");
  }

  @Test
  void countsWhatItLeavesOut() {
    assertThat(label(Collections.nCopies(10, new Binding("c", "1".repeat(400), false))))
        .endsWith("1; and 7 more");
  }

  @Test
  void leavesOutNothingOfTheGoal() {
    String label = label(Collections.nCopies(10, new Binding("x", "1".repeat(400), true)));
    assertThat(label.split("; ")).hasSize(10).allMatch(part -> part.contains("x = "));
  }

  @Test
  void cutsALongValueBetweenCharacters() {
    assertThat(label(List.of(new Binding("x", "𝔸".repeat(401), true))))
        .isEqualTo("setlog counterexample: x = " + "𝔸".repeat(400) + "…");
  }
}
