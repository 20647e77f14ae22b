package org.setlog.rodin.ui.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.explain.Shown;
import org.setlog.eventb.model.Source;
import org.setlog.rodin.ui.Icon;

/** A row of one of the view's trees, with the relations to draw when it is selected. */
record Row(
    List<String> cells,
    @Nullable Icon icon,
    boolean open,
    List<Row> children,
    List<Relation> relations,
    Optional<Source> source) {
  Row(
      List<String> cells,
      @Nullable Icon icon,
      boolean open,
      List<Row> children,
      List<Relation> relations) {
    this(cells, icon, open, children, relations, Optional.empty());
  }

  /** A value that has a table. */
  record Relation(String title, Shown value) {}

  static Row folder(String title, boolean open, List<Row> children) {
    return new Row(List.of(title), null, open, children, List.of());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
