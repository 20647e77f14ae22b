package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;

class HypothesisCacheTest {
  private final HypothesisCache cache = new HypothesisCache(7);

  @Test
  void hypothesisThatIsParsedAgainIsFound() {
    assertThat(cache.get(parse("x∈S"))).isSameAs(cache.get(parse("x ∈ S")));
  }

  @Test
  void sameTextOverOtherTypesIsNotFound() {
    Translated overS = cache.get(new Formulas().sequent("x∈S", "x=y").goal());
    Translated overT = cache.get(new Formulas().sequent("x∈T", "x=y").goal());
    assertThat(overS.term()).isNotEqualTo(overT.term());
  }

  @Test
  void typeOfUnusedBoundVariableCounts() {
    assertThat(cache.get(parse("∃x⦂S·⊤")).term()).isNotEqualTo(cache.get(parse("∃x⦂T·⊤")).term());
  }

  @Test
  void leastRecentlyUsedMakesRoom() {
    Translated first = cache.get(parse("x=1"));
    Translated second = cache.get(parse("x=2"));
    cache.get(parse("x=1"));
    cache.get(parse("x=3"));
    assertThat(cache.get(parse("x=1"))).isSameAs(first);
    assertThat(cache.get(parse("x=2"))).isNotSameAs(second);
  }

  @Test
  void hypothesisLargerThanTheCacheIsTranslatedButNotKept() {
    Predicate large = parse("x∈{1,2,3,4,5,6,7,8}");
    Translated once = cache.get(large);
    assertThat(cache.get(large)).isNotSameAs(once).returns(once.term(), Translated::term);
  }

  private static Predicate parse(String text) {
    return new Formulas().parse(text);
  }
}
