package org.setlog.lang.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Reader;

/**
 * The rewrite rules, written in the language itself. The first rule whose head matches replaces the
 * constraint by its body, which is equivalent; a constraint that none matches is in solved form.
 *
 * <p>A head matches without binding anything: {@code {X/A}} matches any non-empty set, and a
 * repeated variable matches identical terms. A body may start with {@code when(Guard)}, and {@code
 * stay} keeps the constraint as it is. Names that start with {@code $} are internal.
 */
final class RuleBook {
  /** A rule; one that is {@code late} waits until deterministic work is done. */
  record Rule(List<Expr> patterns, Expr.@Nullable Compound guard, Expr body, boolean late) {}

  /** The sorts that a constraint implies (s for set, i for integer, _ for any), and its rules. */
  static final class Entry {
    final String sorts;
    private final List<String> texts = new ArrayList<>();
    private volatile @Nullable List<Rule> rules;

    private Entry(String sorts) {
      this.sorts = sorts;
    }

    List<Rule> rules() {
      List<Rule> parsed = rules;
      if (parsed == null) {
        parsed = texts.stream().map(RuleBook::parse).toList();
        rules = parsed;
      }
      return parsed;
    }
  }

  private static final Map<String, Entry> ENTRIES = new HashMap<>();

  static {
    for (String text : List.of(SetRules.TEXT, RelationRules.text(), NegationRules.text())) {
      Entry entry = new Entry("");
      for (String line : text.replace("\n  ", " ").split("\n")) {
        if (line.startsWith("# ")) {
          String[] words = line.split(" ");
          entry = new Entry(words[2]);
          ENTRIES.put(words[1], entry);
        } else if (!line.isBlank()) {
          entry.texts.add(line);
        }
      }
    }
  }

  private RuleBook() {}

  static @Nullable Entry entry(String name, int arity) {
    Entry entry = ENTRIES.get(name);
    return entry != null && entry.sorts.length() == arity ? entry : null;
  }

  static boolean isInternal(String name, int arity) {
    return name.startsWith("$") && entry(name, arity) != null;
  }

  /** Reads {@code head => body}, or {@code head ~> body} for a late rule. */
  private static Rule parse(String line) {
    String[] sides = line.replaceAll("\\$\\w+", "'$0'").split(" [=~]> ");
    List<Expr> patterns = ((Expr.Compound) Reader.goal(sides[0] + ".")).arguments();
    Expr body = Reader.goal(sides[1] + " .");
    boolean late = line.contains(" ~> ");
    if (body instanceof Expr.Compound and
        && and.arguments().get(0) instanceof Expr.Compound when
        && when.name().equals("when")) {
      return new Rule(
          patterns, (Expr.Compound) when.arguments().get(0), and.arguments().get(1), late);
    }
    return new Rule(patterns, null, body, late);
  }
}
