package org.setlog.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Obligations of one shape and one verdict, for any size of ten or more. */
record Family(String name, String verdict, IntFunction<Draft> ofSize) {
  private static final String PROVED = "proved";
  private static final String REFUTED = "refuted";
  private static final String OVERRIDE = Character.toString(0xE103);
  private static final String FUNCTION = "ℙ(S#×ℤ)";
  private static final String SET = "ℙ(S#)";
  private static final String KEEPS_POSITIVE = "∀x·x∈A#⇒(f#" + OVERRIDE + "{a#↦k#})(x)>0";

  static List<Family> all() {
    List<Family> all = new ArrayList<>(hypotheses());
    all.addAll(constants());
    all.addAll(cardinalities());
    return all;
  }

  private static List<Family> hypotheses() {
    return List.of(
        new Family("hypotheses-unrelated", PROVED, n -> update(unrelated(n), "k#>0")),
        new Family("hypotheses-unrelated-false", REFUTED, n -> update(unrelated(n), "k#≥0")),
        new Family("hypotheses-related", PROVED, n -> update(related(n), "k#>0")),
        new Family("hypotheses-related-false", REFUTED, n -> update(related(n), "k#≥0")));
  }

  private static List<Family> constants() {
    return List.of(
        new Family("constants-distinct", PROVED, n -> partition(n).show("c1#≠c" + n + "#")),
        new Family(
            "constants-cover",
            PROVED,
            n -> partition(n).show("S#∖{c1#}={" + list(2, n, "c@#") + "}")),
        new Family("constants-card", PROVED, n -> partition(n).show("card(S#)=" + n)),
        new Family("constants-table-total", PROVED, n -> table(n).show("f#∈S#→ℕ")),
        new Family("constants-table-bound", PROVED, n -> table(n).show("∀x·f#(x)≤" + n)),
        new Family("constants-table-false", REFUTED, n -> table(n).show("∀x·f#(x)<" + n)),
        new Family(
            "constants-enumeration",
            PROVED,
            n ->
                elements(n)
                    .declare(SET, "A#")
                    .assume("S#={" + list(1, n, "c@#") + "}", "{" + list(2, n, "c@#") + "}⊆A#")
                    .show("A#∪{c1#}=S#")));
  }

  private static List<Family> cardinalities() {
    return List.of(
        new Family(
            "cardinality-union",
            PROVED,
            n -> twoSets(n).assume("A#∩B#=∅").show("card(A#∪B#)=" + 2 * n)),
        new Family(
            "cardinality-union-false", REFUTED, n -> twoSets(n).show("card(A#∪B#)=" + 2 * n)),
        new Family(
            "cardinality-pigeonhole",
            PROVED,
            n -> array(n + 1, "1‥" + n).show("f#∉1‥" + (n + 1) + "↣1‥" + n)),
        new Family(
            "cardinality-array",
            PROVED,
            n -> array(n, "ℕ").show("f#" + OVERRIDE + "{i#↦f#(i#)+1}∈1‥" + n + "→ℕ")),
        new Family(
            "cardinality-array-false",
            REFUTED,
            n -> array(n, "ℕ").show("f#" + OVERRIDE + "{i#↦f#(i#)−1}∈1‥" + n + "→ℕ")));
  }

  /** An event that writes k into a function whose values on A must stay positive. */
  private static Draft update(Draft noise, String guard) {
    return noise
        .declare(FUNCTION, "f#")
        .declare(SET, "A#")
        .declare("S#", "a#")
        .declare("ℤ", "k#")
        .assume("f#∈S#→ℕ", "∀x·x∈A#⇒f#(x)>0", guard)
        .show(KEEPS_POSITIVE);
  }

  /** Hypotheses that share only the carrier set with the goal. */
  private static Draft unrelated(int count) {
    Draft draft = new Draft();
    for (int i = 0; i < count / 5; i++) {
      draft
          .declare(FUNCTION, at(i, "g@#"))
          .declare(SET, at(i, "B@#"))
          .declare("S#", at(i, "b@#"))
          .declare("ℤ", at(i, "m@#"))
          .assume(at(i, "g@#∈S#⇸ℕ"), at(i, "B@#⊆dom(g@#)"), at(i, "b@#∈B@#"))
          .assume(at(i, "∀x·x∈B@#⇒g@#(x)>@"), at(i, "m@#=g@#(b@#)+1"));
    }
    return draft;
  }

  /** Hypotheses that speak of the goal's identifiers, and yet are not needed. */
  private static Draft related(int count) {
    Draft draft = new Draft();
    for (int i = 0; i < count / 5; i++) {
      draft
          .declare(SET, at(i, "B@#"))
          .declare("S#", at(i, "b@#"))
          .declare("ℤ", at(i, "m@#"))
          .assume(at(i, "B@#⊆A#"), at(i, "b@#∉B@#"), at(i, "∀x·x∈B@#⇒f#(x)>@"))
          .assume(at(i, "m@#≥f#(b@#)"), at(i, "k#≤m@#+@"));
    }
    return draft;
  }

  private static Draft elements(int count) {
    return new Draft().declare("S#", list(1, count, "c@#").split(","));
  }

  private static Draft partition(int count) {
    return elements(count).assume("partition(S#," + list(1, count, "{c@#}") + ")");
  }

  private static Draft table(int count) {
    return partition(count).declare(FUNCTION, "f#").assume("f#={" + list(1, count, "c@#↦@") + "}");
  }

  private static Draft twoSets(int size) {
    return new Draft()
        .declare(SET, "A#", "B#")
        .assume("finite(A#)", "finite(B#)", "card(A#)=" + size, "card(B#)=" + size);
  }

  private static Draft array(int length, String range) {
    return new Draft()
        .declare("ℙ(ℤ×ℤ)", "f#")
        .declare("ℤ", "i#")
        .assume("f#∈1‥" + length + "→" + range, "i#∈1‥" + length);
  }

  private static String list(int first, int last, String template) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> at(i, template))
        .collect(Collectors.joining(","));
  }

  /** The template with the number for each {@code @}. */
  private static String at(int number, String template) {
    return template.replace("@", Integer.toString(number));
  }
}
