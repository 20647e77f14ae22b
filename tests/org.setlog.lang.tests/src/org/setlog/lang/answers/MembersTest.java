package org.setlog.lang.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.setlog.lang.answers.Term.Num;

class MembersTest {
  @Property(tries = 100, seed = "7")
  void behavesLikeASortedSet(@ForAll long seed) {
    Random random = new Random(seed);
    int high = random.nextInt(40);
    Members members = Members.interval(BigInteger.ONE, BigInteger.valueOf(high));
    TreeSet<Integer> expected = new TreeSet<>();
    while (expected.size() < high) {
      expected.add(expected.size() + 1);
    }
    for (int step = 0; step < 100; step++) {
      int value = random.nextInt(60);
      assertThat(members.contains(Num.of(value))).isEqualTo(expected.contains(value));
      if (random.nextBoolean()) {
        members = members.with(Num.of(value));
        expected.add(value);
      } else {
        members = members.without(Num.of(value));
        expected.remove(value);
      }
    }
    List<Term> listed = new ArrayList<>();
    members.forEach(listed::add);
    assertThat(listed).isEqualTo(expected.stream().map(Num::of).toList());
    assertThat(members.size()).isEqualTo(expected.size());
  }
}
