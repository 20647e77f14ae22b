package org.setlog.lang.types;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;

/**
 * A quantifier, a {@code let} or a {@code ris}, with its optional arguments filled in.
 *
 * @param pattern what a {@code ris} collects; null for a formula
 */
public record Binder(
    List<Range> ranges, Expr parameters, Expr body, Expr definitions, @Nullable Expr pattern) {
  /** {@code control in domain}. */
  public record Range(Expr control, Expr domain) {}

  public static Optional<Binder> of(Expr term) {
    List<Expr> parts = Terms.arguments(term);
    return switch (Terms.indicator(term)) {
      case "let/3", "nlet/3" ->
          Optional.of(new Binder(List.of(), parts.get(0), parts.get(2), parts.get(1), null));
      case "foreach/2", "nforeach/2", "exists/2", "nexists/2" ->
          ranging(parts.get(0), Expr.EMPTY_LIST, parts.get(1), Expr.TRUE, null);
      case "foreach/4", "nforeach/4", "exists/4", "nexists/4" ->
          ranging(parts.get(0), parts.get(1), parts.get(2), parts.get(3), null);
      case "ris/2", "ris/3", "ris/4", "ris/5" -> comprehension(parts);
      default -> Optional.empty();
    };
  }

  /** The names of the control variables and the parameters. */
  public Set<String> bound() {
    Set<String> names = new LinkedHashSet<>();
    ranges.forEach(range -> names.addAll(Exprs.variables(range.control())));
    names.addAll(Exprs.variables(parameters));
    return names;
  }

  private static Optional<Binder> comprehension(List<Expr> parts) {
    Expr range = parts.get(0);
    if (!range.is("in", 2)) {
      return Optional.empty();
    }
    Expr second = parts.get(1);
    boolean listed = second instanceof Expr.ListOf || second.equals(Expr.EMPTY_LIST);
    int body = listed && parts.size() > 2 ? 2 : 1;
    return ranging(
        range,
        body == 2 ? second : Expr.EMPTY_LIST,
        parts.get(body),
        parts.size() > body + 2 ? parts.get(body + 2) : Expr.TRUE,
        parts.size() > body + 1 ? parts.get(body + 1) : Terms.arguments(range).get(0));
  }

  private static Optional<Binder> ranging(
      Expr ranges, Expr parameters, Expr body, Expr definitions, @Nullable Expr pattern) {
    List<Expr> written = Terms.items(ranges);
    if (!written.stream().allMatch(range -> range.is("in", 2))) {
      return Optional.empty();
    }
    List<Range> read =
        written.stream().map(Terms::arguments).map(in -> new Range(in.get(0), in.get(1))).toList();
    return Optional.of(new Binder(read, parameters, body, definitions, pattern));
  }
}
