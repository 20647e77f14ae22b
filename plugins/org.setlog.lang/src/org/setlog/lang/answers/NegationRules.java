package org.setlog.lang.answers;

import java.util.List;

/**
 * Rules for the negated constraints, in the notation of {@link RuleBook}. They too demand sets and
 * integers, but they hold of a set that fails to be a relation.
 */
final class NegationRules {
  private static final String TEXT =
      """
      # nsubset ss
      nsubset(A,B) ~> X in A & X nin B
      # ndisj ss
      ndisj(A,B) ~> X in A & X in B
      # nsize si
      nsize(A,N) => size(A,M) & M neq N
      # nrel s
      nrel(R) ~> P in R & npair(P)
      # npfun s
      npfun(F) ~> [X,Y] in F & [X,Z] in F & Y neq Z or nrel(F)
      # napply s__
      napply(F,X,Y) ~> [X,Y] nin F or [X,Y] in F & npfun(F)
      """;

  /** Constraints whose last argument is a function of the others, and what those must be. */
  private static final List<String> FUNCTIONS =
      List.of(
          "un set set",
          "inters set set",
          "diff set set",
          "dom rel",
          "ran rel",
          "inv rel",
          "id set",
          "comp rel rel",
          "dres set rel",
          "dares set rel",
          "rres rel set",
          "rares rel set",
          "oplus rel rel",
          "rimg rel set",
          "dompf pfun");

  private NegationRules() {}

  static String text() {
    StringBuilder text = new StringBuilder(TEXT);
    for (String function : FUNCTIONS) {
      String[] words = function.split(" ");
      boolean binary = words.length == 3;
      String call = words[0] + (binary ? "(A,B," : "(A,");
      text.append("# n").append(words[0]).append(binary ? " sss\n" : " ss\n");
      text.append("n").append(call).append("C) ~> ").append(call).append("D) & D neq C");
      for (int i = 1; i < words.length; i++) {
        if (!words[i].equals("set")) {
          text.append(" or n").append(words[i]).append(i == 1 ? "(A)" : "(B)");
        }
      }
      text.append('\n');
    }
    return text.toString();
  }
}
