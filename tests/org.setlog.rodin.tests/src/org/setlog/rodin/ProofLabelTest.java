package org.setlog.rodin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProofLabelTest {
  @Test
  void listsTheNames() {
    assertThat(ProofLabel.of(List.of(), false)).isEqualTo("setlog");
    assertThat(ProofLabel.of(List.of("inv3", "grd1"), false)).isEqualTo("setlog: inv3, grd1");
    assertThat(ProofLabel.of(List.of("grd1", "grd2"), true))
        .isEqualTo("setlog, contradictory hypotheses: grd1, grd2");
  }

  @Test
  void countsWhatDoesNotFit() {
    assertThat(ProofLabel.of(List.of("abcdefghij".split("")), false))
        .isEqualTo("setlog: a, b, c, d, e, f, g, h and 2 more");
  }

  @Test
  void cutsALongTextBetweenCharacters() {
    assertThat(ProofLabel.of(List.of("𝑥".repeat(41)), false))
        .isEqualTo("setlog: " + "𝑥".repeat(40) + "…");
  }
}
