package org.setlog.eventb.explain;

import java.util.List;

/** An arrow diagram, laid out in pixels for a font of {@link #FONT_SIZE}. */
public record Diagram(
    int width, int height, List<Node> nodes, List<Arrow> arrows, List<Caption> captions) {
  public static final int FONT_SIZE = 13;

  /** From the top left corner. */
  public record Point(int x, int y) {}

  /** A rounded box, given by its top left corner, with the label in its centre. */
  public record Node(String label, int x, int y, int width, int height) {}

  /** A cubic Bézier curve, and the triangle to fill at its end. */
  public record Arrow(
      Point from, Point control1, Point control2, Point to, List<Point> head, boolean changed) {}

  /** Text that is centred on a point. */
  public record Caption(String text, int x, int y) {}
}
