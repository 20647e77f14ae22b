package org.setlog.solver.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** All the rules, read once. */
public final class RuleBook {
  private static final List<String> FAMILIES =
      List.of("sets", "relations", "functions", "finiteness", "cardinality", "numbers");

  public static final List<Rule> ALL = read();
  public static final List<Rule> LEMMAS = ofKind(Rule.Kind.LEMMA);
  public static final Rewriter REWRITES = new Rewriter(ofKind(Rule.Kind.REWRITE));
  public static final Rewriter DEFINITIONS = new Rewriter(ofKind(Rule.Kind.DEFINE));
  public static final Rewriter REFUTATIONS = new Rewriter(ofKind(Rule.Kind.REFUTE));

  private RuleBook() {}

  private static List<Rule> ofKind(Rule.Kind kind) {
    return ALL.stream().filter(rule -> rule.kind() == kind).toList();
  }

  private static List<Rule> read() {
    List<Rule> rules = new ArrayList<>();
    for (String family : FAMILIES) {
      String file = family + ".rules";
      try (InputStream in = Objects.requireNonNull(RuleBook.class.getResourceAsStream(file))) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        rules.addAll(new RuleReader(new Tokens(file, text)).rules());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return List.copyOf(rules);
  }
}
