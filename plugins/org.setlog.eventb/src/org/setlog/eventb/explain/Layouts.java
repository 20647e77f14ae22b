package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.setlog.eventb.Texts;
import org.setlog.eventb.explain.Diagram.Arrow;
import org.setlog.eventb.explain.Diagram.Caption;
import org.setlog.eventb.explain.Diagram.Node;
import org.setlog.eventb.explain.Diagram.Point;

/** Places the boxes and arrows of a diagram. */
final class Layouts {
  private static final int CHARACTER_WIDTH = 8;
  private static final int LONGEST_LABEL = 24;
  private static final int NODE_HEIGHT = 22;
  private static final int ROW_HEIGHT = 30;
  private static final int MARGIN = 4;
  private static final int COLUMN_GAP = 80;
  private static final int HEAD_LENGTH = 8;
  private static final int LOOP_SIZE = 34;
  private static final int BEND = 16;

  private Layouts() {}

  /** The arguments on the left and the images on the right. */
  static Diagram columns(Table table, List<String> left, List<String> right) {
    int rows = Math.max(left.size(), right.size());
    int leftWidth = Math.max(widest(left), width(table.from()));
    int rightWidth = Math.max(widest(right), width(table.to()));
    int rightX = MARGIN + leftWidth + COLUMN_GAP;
    Map<String, Node> sources = column(left, MARGIN, leftWidth, rows);
    Map<String, Node> targets = column(right, rightX, rightWidth, rows);
    List<Arrow> arrows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Point from = new Point(MARGIN + leftWidth, centre(sources.get(row.from())).y());
      Point to = new Point(rightX, centre(targets.get(row.to())).y());
      int middle = rightX - COLUMN_GAP / 2;
      arrows.add(arrow(from, new Point(middle, from.y()), new Point(middle, to.y()), to, row));
    }
    return new Diagram(
        rightX + rightWidth + MARGIN,
        (rows + 1) * ROW_HEIGHT - MARGIN,
        Stream.concat(sources.values().stream(), targets.values().stream()).toList(),
        List.copyOf(arrows),
        List.of(
            new Caption(label(table.from()), MARGIN + leftWidth / 2, NODE_HEIGHT / 2),
            new Caption(label(table.to()), rightX + rightWidth / 2, NODE_HEIGHT / 2)));
  }

  private static Map<String, Node> column(List<String> labels, int x, int width, int rows) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    int top = ROW_HEIGHT - MARGIN + (rows - labels.size()) * ROW_HEIGHT / 2;
    for (String text : labels) {
      nodes.put(
          text, new Node(label(text), x, top + nodes.size() * ROW_HEIGHT, width, NODE_HEIGHT));
    }
    return nodes;
  }

  /** One set on an ellipse. Arrows bend to their right, so that opposite ones stay apart. */
  static Diagram graph(Table table, List<String> labels) {
    int count = labels.size();
    int width = widest(labels);
    double spread = count == 1 ? 0 : 1 / (2 * Math.sin(Math.PI / count));
    int radiusX = (int) (spread * (1.5 * width + 2 * BEND + HEAD_LENGTH));
    int radiusY = count == 2 ? 0 : (int) (spread * 3 * NODE_HEIGHT);
    Point middle = new Point(MARGIN + radiusX + width / 2, LOOP_SIZE + radiusY + NODE_HEIGHT / 2);
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (String text : labels) {
      double angle = 2 * Math.PI * nodes.size() / count - (count == 2 ? Math.PI : Math.PI / 2);
      Point centre = moved(middle, radiusX * Math.cos(angle), radiusY * Math.sin(angle));
      nodes.put(
          text,
          new Node(
              label(text),
              centre.x() - width / 2,
              centre.y() - NODE_HEIGHT / 2,
              width,
              NODE_HEIGHT));
    }
    List<Arrow> arrows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Node from = nodes.get(row.from());
      arrows.add(
          row.from().equals(row.to())
              ? loop(from, middle, row)
              : bent(from, nodes.get(row.to()), row));
    }
    int bottom = nodes.values().stream().mapToInt(Node::y).max().orElse(0) + NODE_HEIGHT;
    return new Diagram(
        2 * middle.x(),
        bottom + LOOP_SIZE,
        List.copyOf(nodes.values()),
        List.copyOf(arrows),
        List.of());
  }

  /** On the side that faces away from the middle. */
  private static Arrow loop(Node node, Point middle, Table.Row row) {
    int side = centre(node).y() > middle.y() ? 1 : -1;
    Point edge = moved(centre(node), 0, side * NODE_HEIGHT / 2.0);
    return arrow(
        moved(edge, -6, 0),
        moved(edge, -20, side * (LOOP_SIZE - MARGIN)),
        moved(edge, 20, side * (LOOP_SIZE - MARGIN)),
        moved(edge, 6, 0),
        row);
  }

  private static Arrow bent(Node from, Node to, Table.Row row) {
    Point start = centre(from);
    double dx = centre(to).x() - start.x();
    double dy = centre(to).y() - start.y();
    double bend = BEND / Math.hypot(dx, dy);
    Point control = moved(start, dx / 2 - dy * bend, dy / 2 + dx * bend);
    Point tail = border(from, control);
    Point tip = border(to, control);
    return arrow(tail, towards(tail, control, 2 / 3.0), towards(tip, control, 2 / 3.0), tip, row);
  }

  /** Where the line from the box's centre to a point outside it leaves the box. */
  private static Point border(Node node, Point outside) {
    Point centre = centre(node);
    double acrossX = node.width() / 2.0 / Math.abs(outside.x() - centre.x());
    double acrossY = node.height() / 2.0 / Math.abs(outside.y() - centre.y());
    return towards(centre, outside, Math.min(acrossX, acrossY));
  }

  private static Arrow arrow(Point from, Point control1, Point control2, Point to, Table.Row row) {
    double angle = Math.atan2(control2.y() - to.y(), control2.x() - to.x());
    List<Point> head = List.of(to, barb(to, angle - 0.4), barb(to, angle + 0.4));
    return new Arrow(from, control1, control2, to, head, row.changed());
  }

  private static Point barb(Point tip, double angle) {
    return moved(tip, HEAD_LENGTH * Math.cos(angle), HEAD_LENGTH * Math.sin(angle));
  }

  private static Point towards(Point from, Point to, double share) {
    return moved(from, (to.x() - from.x()) * share, (to.y() - from.y()) * share);
  }

  private static Point moved(Point point, double dx, double dy) {
    return new Point(point.x() + (int) Math.round(dx), point.y() + (int) Math.round(dy));
  }

  private static Point centre(Node node) {
    return new Point(node.x() + node.width() / 2, node.y() + node.height() / 2);
  }

  private static int widest(List<String> labels) {
    return labels.stream().mapToInt(Layouts::width).max().orElse(0);
  }

  private static int width(String text) {
    return (Texts.forAnyFont(label(text)).length() + 2) * CHARACTER_WIDTH;
  }

  private static String label(String text) {
    return Texts.cut(text, LONGEST_LABEL);
  }
}
