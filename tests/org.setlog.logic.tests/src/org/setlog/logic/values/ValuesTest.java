package org.setlog.logic.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setlog.logic.Sort;
import org.setlog.logic.eval.Prefix;

class ValuesTest {
  private static final Sort S = Sort.carrier("S");
  private static final Value NATURALS = new SymbolicSet(Prefix.read("ℕ", Map.of()));

  @Test
  void aFiniteSetIgnoresOrderAndRepeats() {
    FiniteSet set = FiniteSet.of(Sort.INTEGER, Value.of(2), Value.of(-1), Value.of(2));
    assertThat(set).isEqualTo(FiniteSet.of(Sort.INTEGER, Value.of(-1), Value.of(2)));
    assertThat(set).hasToString("{−1, 2}");
    assertThat(FiniteSet.of(S)).hasToString("∅").isNotEqualTo(FiniteSet.of(Sort.INTEGER));
  }

  @Test
  void longRunsOfIntegersAreWrittenAsIntervals() {
    List<Value.Int> members =
        LongStream.rangeClosed(0, 100).filter(n -> n != 99).mapToObj(Value::of).toList();
    assertThat(FiniteSet.of(Sort.INTEGER, members)).hasToString("(0‥98) ∪ {100}");
  }

  @Test
  void aSetWithASymbolicMemberIsSymbolic() {
    assertThat(Value.setOf(NATURALS.sort(), List.of(NATURALS)))
        .isInstanceOf(SymbolicSet.class)
        .hasToString("{ℕ}");
    assertThatIllegalArgumentException().isThrownBy(() -> FiniteSet.of(NATURALS.sort(), NATURALS));
  }

  @Test
  void noCarrierIsEmpty() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Model(Map.of(S, 0), Map.of()));
  }

  @Test
  void elementsTakeTheCallersNames() {
    Value pair = new Value.Pair(new Value.Element(S, 0), new Value.Element(S, 1));
    assertThat(pair).hasToString("S1 ↦ S2");
    assertThat(new Notation(element -> element.index() == 0 ? "up" : "down").print(pair))
        .isEqualTo("up ↦ down");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(↦ (↦ 1 2) 3) | 1 ↦ 2 ↦ 3",
        "(↦ 1 (↦ 2 3)) | 1 ↦ (2 ↦ 3)",
        "(‥ -1 (^ 2 32)) | (−1)‥(2 ^ 32)",
        "(<+ (× ℕ ({} 0)) ({} (↦ 3 7))) | (ℕ × {0}) <+ {3 ↦ 7}",
        "({∣} n ℤ (∈ n ℕ) (↦ n (+ n 1))) | {x·x ∈ ℕ ∣ x ↦ x + 1}",
        "(∀ m ℤ (∧ (∃ n ℤ (< m n)) (¬ (= m 0)))) | ∀x·(∃y·x < y) ∧ ¬(x = 0)",
      })
  void printsInEventBNotation(String prefix, String expected) {
    assertThat(Notation.PLAIN.print(Prefix.read(prefix, Map.of()))).isEqualTo(expected);
  }
}
