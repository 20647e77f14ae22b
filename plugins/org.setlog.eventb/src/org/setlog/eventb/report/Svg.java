package org.setlog.eventb.report;

import java.util.List;
import java.util.stream.Collectors;
import org.setlog.eventb.explain.Diagram;

/** Draws a diagram within a page. */
final class Svg {
  private Svg() {}

  static void write(Diagram diagram, String description, Html html) {
    html.open(
        "svg",
        "width",
        diagram.width(),
        "viewBox",
        "0 0 " + diagram.width() + " " + diagram.height(),
        "font-size",
        Diagram.FONT_SIZE,
        "role",
        "img",
        "aria-label",
        description);
    for (Diagram.Arrow arrow : diagram.arrows()) {
      String curve =
          "M"
              + points(List.of(arrow.from()))
              + " C"
              + points(List.of(arrow.control1(), arrow.control2(), arrow.to()));
      html.open("g", "class", arrow.changed() ? "changed" : "same").element("path", "", "d", curve);
      html.element("polygon", "", "points", points(arrow.head())).close("g");
    }
    for (Diagram.Node node : diagram.nodes()) {
      html.element(
          "rect",
          "",
          "x",
          node.x(),
          "y",
          node.y(),
          "width",
          node.width(),
          "height",
          node.height(),
          "rx",
          6);
      html.element(
          "text",
          node.label(),
          "x",
          node.x() + node.width() / 2,
          "y",
          node.y() + node.height() / 2);
    }
    for (Diagram.Caption caption : diagram.captions()) {
      html.element("text", caption.text(), "x", caption.x(), "y", caption.y(), "class", "note");
    }
    html.close("svg");
  }

  private static String points(List<Diagram.Point> points) {
    return points.stream()
        .map(point -> point.x() + "," + point.y())
        .collect(Collectors.joining(" "));
  }
}
