package org.setlog.logic.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.setlog.logic.Op;

class RandomSequentTest {
  private static final int COUNT = 400;
  private static final List<RandomSequent> SEQUENTS =
      LongStream.range(0, COUNT).mapToObj(RandomSequentTest::draw).toList();

  private static RandomSequent draw(long seed) {
    return RandomSequent.draw(seed, RandomSequent.Size.SMALL);
  }

  @Test
  void coversEveryOperator() {
    Set<Op> missing = EnumSet.allOf(Op.class);
    SEQUENTS.stream()
        .flatMap(sequent -> sequent.refutation().stream())
        .flatMap(Terms::parts)
        .forEach(part -> missing.remove(part.op()));
    assertThat(missing).isEmpty();
  }

  @Test
  void aSeedGivesOneSequent() {
    assertThat(draw(7)).isEqualTo(SEQUENTS.get(7));
  }

  @Test
  void manyHaveASmallCounterModelAndManyHaveNone() {
    long refuted =
        SEQUENTS.stream()
            .limit(100)
            .filter(sequent -> ModelSearch.underTotalReading(sequent.refutation(), 100).isPresent())
            .count();
    assertThat(refuted).isBetween(20L, 80L);
  }

  @Test
  void shrinksToWhatTheFailureNeeds() {
    Predicate<RandomSequent> hasUnion =
        sequent -> Terms.parts(sequent.goal()).anyMatch(part -> part.is(Op.UNION));
    RandomSequent large = SEQUENTS.stream().filter(hasUnion).findFirst().orElseThrow();
    RandomSequent small = large.shrink(hasUnion);
    assertThat(small).matches(hasUnion);
    assertThat(small.hypotheses()).isEmpty();
    assertThat(small.goal().size()).isLessThanOrEqualTo(large.goal().size());
  }
}
