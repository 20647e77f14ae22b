package org.setlog.eventb.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setlog.eventb.Texts;
import org.setlog.eventb.Valuation;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/** Chooses how to show a value, by its sort and its size. */
final class Pictures {
  static final int LONGEST_TEXT = 2000;

  private static final int MOST_ROWS = 50;
  private static final int MOST_ARROWS = 30;
  private static final int MOST_NODES = 12;

  private final Valuation values;

  Pictures(Valuation values) {
    this.values = values;
  }

  Shown of(Value value) {
    return of(value, value);
  }

  /** Marks the pairs that the other value lacks. */
  Shown of(Value value, Value other) {
    String text = Texts.cut(values.print(value), LONGEST_TEXT);
    List<Table.Row> rows = value.sort().isRelation() ? rows(value, other) : List.of();
    if (rows.isEmpty()) {
      return new Shown(text, Optional.empty(), Optional.empty());
    }
    // Where rows must be left out, the changed ones are the last to go.
    Set<Table.Row> kept =
        rows.stream()
            .sorted(Comparator.comparing(row -> !row.changed()))
            .limit(MOST_ROWS)
            .collect(Collectors.toSet());
    Table table =
        new Table(
            value.sort().source().toString(),
            value.sort().target().toString(),
            rows.stream().filter(kept::contains).toList(),
            rows.size() > MOST_ROWS ? "and " + (rows.size() - MOST_ROWS) + " more" : "");
    return new Shown(
        text,
        Optional.of(table),
        rows.size() > MOST_ARROWS ? Optional.empty() : diagram(value, table));
  }

  private List<Table.Row> rows(Value value, Value other) {
    List<Table.Row> rows = rows(value.toTerm()).orElse(List.of());
    Optional<Set<Table.Row>> others =
        value == other ? Optional.empty() : rows(other.toTerm()).map(HashSet::new);
    return others.isEmpty()
        ? rows
        : rows.stream()
            .map(row -> new Table.Row(row.from(), row.to(), !others.get().contains(row)))
            .toList();
  }

  /** Empty for a description that is no list of pairs and regions. */
  private Optional<List<Table.Row>> rows(Term relation) {
    return switch (relation.op()) {
      case EMPTY -> Optional.of(List.of());
      case ENUMERATION ->
          relation.arguments().stream().allMatch(pair -> pair.is(Op.PAIR))
              ? Optional.of(
                  relation.arguments().stream()
                      .map(
                          pair ->
                              row(values.print(pair.argument(0)), values.print(pair.argument(1))))
                      .toList())
              : Optional.empty();
      case PRODUCT -> Optional.of(List.of(region("each", relation)));
      case UNION -> joined(rows(relation.argument(0)), rows(relation.argument(1)));
      case OVERRIDE ->
          relation.argument(0).is(Op.PRODUCT)
              ? joined(
                  rows(relation.argument(1)),
                  Optional.of(List.of(region("any other", relation.argument(0)))))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<List<Table.Row>> joined(
      Optional<List<Table.Row>> first, Optional<List<Table.Row>> second) {
    return first.flatMap(
        one ->
            second.map(other -> Stream.concat(one.stream(), other.stream()).distinct().toList()));
  }

  private Table.Row region(String which, Term product) {
    Term images = product.argument(1);
    return row(
        which + " in " + values.print(product.argument(0)),
        images.is(Op.ENUMERATION) && images.arity() == 1
            ? values.print(images.argument(0))
            : "each in " + values.print(images));
  }

  private static Table.Row row(String from, String to) {
    return new Table.Row(from, to, false);
  }

  private Optional<Diagram> diagram(Value value, Table table) {
    Sort source = value.sort().source();
    List<String> from = table.rows().stream().map(Table.Row::from).toList();
    List<String> to = table.rows().stream().map(Table.Row::to).toList();
    // Integers on both sides are mostly an index and a content, unless the images are indices too.
    if (value.isExplicit()
        && source == value.sort().target()
        && (source != Sort.INTEGER || from.containsAll(to))) {
      List<String> nodes = side(source, Stream.concat(from.stream(), to.stream()).toList());
      return nodes.size() > MOST_NODES
          ? Optional.empty()
          : Optional.of(Layouts.graph(table, nodes));
    }
    List<String> left = side(source, from);
    List<String> right = side(value.sort().target(), to);
    return Math.max(left.size(), right.size()) > MOST_NODES
        ? Optional.empty()
        : Optional.of(Layouts.columns(table, left, right));
  }

  /** All of a small set, so that one sees which elements no arrow touches. */
  private List<String> side(Sort sort, List<String> used) {
    Set<String> labels = new LinkedHashSet<>();
    if (sort == Sort.BOOLEAN) {
      labels.addAll(List.of("FALSE", "TRUE"));
    } else if (values.model().carrierSizes().getOrDefault(sort, 0) <= MOST_NODES) {
      values
          .elementsOf(sort)
          .orElse(List.of())
          .forEach(element -> labels.add(values.print(element)));
    }
    labels.addAll(used);
    return List.copyOf(labels);
  }
}
