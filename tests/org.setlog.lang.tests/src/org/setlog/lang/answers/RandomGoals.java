package org.setlog.lang.answers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Reader;

/** Random goals over the integers X and Y, the sets A and B and the relations R and S. */
final class RandomGoals {
  /** In these, #i stands for an integer, #s for a set and #r for a relation. */
  private static final List<String> CONSTRAINTS =
      List.of(
          """
          #i = #i; #i neq #i; #s = #s; #s neq #s; #r = #r; #r neq #r; #i in #s; #i nin #s; [#i,#i] in #r; \
          [#i,#i] nin #r; un(#s,#s,#s); nun(#s,#s,#s); inters(#s,#s,#s); ninters(#s,#s,#s); diff(#s,#s,#s); \
          ndiff(#s,#s,#s); sdiff(#s,#s,#s); less(#s,#i,#s); subset(#s,#s); nsubset(#s,#s); ssubset(#s,#s); \
          disj(#s,#s); ndisj(#s,#s); size(#s,#i); nsize(#s,#i); smin(#s,#i); smax(#s,#i); un(#r,#r,#r); \
          dom(#r,#s); ndom(#r,#s); ran(#r,#s); nran(#r,#s); inv(#r,#r); ninv(#r,#r); id(#s,#r); nid(#s,#r); \
          comp(#r,#r,#r); ncomp(#r,#r,#r); dres(#s,#r,#r); dares(#s,#r,#r); rres(#r,#s,#r); rares(#r,#s,#r); \
          ndres(#s,#r,#r); nrares(#r,#s,#r); oplus(#r,#r,#r); rimg(#r,#s,#s); pfun(#r); npfun(#r); \
          apply(#r,#i,#i); napply(#r,#i,#i); applyTo(#r,#i,#i); dompf(#r,#s); foplus(#r,#i,#i,#r); #i < #i; \
          #i is #i + 1; #s = int(#i,#i); #i nin int(#i,#i); #r = cp(#s,#s); [#i,#i] nin cp(#s,#s); \
          foreach(Z in #s,Z =< #i); exists(Z in #s,Z neq #i); nforeach([U,V] in #r,U = V); \
          #s = ris(Z in #s,Z > #i); #i nin ris([U,V] in #r,[],V = #i,U)\
          """
              .split("; "));

  private final Random random;

  RandomGoals(long seed) {
    random = new Random(seed);
  }

  String goal() {
    return switch (random.nextInt(6)) {
      case 0, 1 -> constraint();
      case 2 -> "neg(" + constraint() + ")";
      case 3 -> "(" + constraint() + " or " + constraint() + ") & " + constraint();
      default -> constraint() + " & " + constraint();
    };
  }

  /** Values for all the variables, made of 1 and 2. */
  Map<String, Expr> values() {
    Map<String, Expr> values = new HashMap<>();
    List.of("X", "Y").forEach(name -> values.put(name, Reader.goal(pick("1", "2") + " .")));
    List.of("A", "B").forEach(name -> values.put(name, subset("1", "2")));
    List.of("R", "S").forEach(name -> values.put(name, subset("[1,1]", "[1,2]", "[2,1]", "[2,2]")));
    return values;
  }

  private Expr subset(String... members) {
    return Reader.goal(
        "{"
            + String.join(
                ",", Arrays.stream(members).filter(member -> random.nextInt(5) < 2).toList())
            + "}.");
  }

  private String constraint() {
    String text = CONSTRAINTS.get(random.nextInt(CONSTRAINTS.size()));
    while (text.contains("#")) {
      text =
          text.replaceFirst(
                  "#s", pick("A", "B", "A", "B", "{}", "{#i}", "{#i,#i}", "{#i/A}", "{#i/B}"))
              .replaceFirst(
                  "#r",
                  pick("R", "S", "R", "S", "{}", "{[#i,#i]}", "{[#i,#i],[#i,#i]}", "{[#i,#i]/R}"))
              .replaceFirst("#i", pick("X", "Y", "1", "2"));
    }
    return text;
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
