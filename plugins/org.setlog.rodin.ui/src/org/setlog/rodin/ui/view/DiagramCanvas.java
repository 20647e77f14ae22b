package org.setlog.rodin.ui.view;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.setlog.eventb.explain.Diagram;

/** Paints a diagram, scaled to the math font, in colours that suit the background. */
final class DiagramCanvas {
  /** The width of a character that a diagram allows for, as a share of its font's size. */
  private static final double CHARACTER_WIDTH = 0.6;

  private final Canvas canvas;
  private final Diagram diagram;
  private final double scale;

  DiagramCanvas(Composite parent, Diagram diagram, String title) {
    this.diagram = diagram;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GC gc = new GC(canvas);
    try {
      gc.setFont(MathFont.get());
      double character = gc.stringExtent("0123456789").x / 10.0;
      scale = Math.max(1, character / (CHARACTER_WIDTH * Diagram.FONT_SIZE));
    } finally {
      gc.dispose();
    }
    canvas.addPaintListener(event -> paint(event.gc));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Diagram of " + title));
  }

  Control control() {
    return canvas;
  }

  Point size() {
    return new Point(scaled(diagram.width()), scaled(diagram.height()));
  }

  private int scaled(int length) {
    return (int) Math.round(length * scale);
  }

  private void paint(GC gc) {
    boolean dark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
    Color ink = dark ? new Color(230, 230, 230) : new Color(30, 30, 30);
    Color line = dark ? new Color(160, 175, 190) : new Color(90, 105, 120);
    Color fill = dark ? new Color(45, 70, 100) : new Color(222, 235, 250);
    Color changed = dark ? new Color(255, 170, 70) : new Color(205, 95, 0);
    gc.setAntialias(SWT.ON);
    gc.setFont(MathFont.get());
    for (Diagram.Arrow arrow : diagram.arrows()) {
      paint(gc, arrow, arrow.changed() ? changed : line);
    }
    gc.setLineWidth(1);
    gc.setBackground(fill);
    for (Diagram.Node node : diagram.nodes()) {
      int x = scaled(node.x());
      int y = scaled(node.y());
      int width = scaled(node.width());
      int height = scaled(node.height());
      gc.fillRoundRectangle(x, y, width, height, 10, 10);
      gc.setForeground(line);
      gc.drawRoundRectangle(x, y, width, height, 10, 10);
      gc.setForeground(ink);
      centre(gc, node.label(), x + width / 2, y + height / 2);
    }
    gc.setForeground(ink);
    for (Diagram.Caption caption : diagram.captions()) {
      centre(gc, caption.text(), scaled(caption.x()), scaled(caption.y()));
    }
  }

  private void paint(GC gc, Diagram.Arrow arrow, Color colour) {
    gc.setForeground(colour);
    gc.setBackground(colour);
    gc.setLineWidth(arrow.changed() ? 3 : 1);
    Path curve = new Path(gc.getDevice());
    try {
      curve.moveTo(scaled(arrow.from().x()), scaled(arrow.from().y()));
      curve.cubicTo(
          scaled(arrow.control1().x()),
          scaled(arrow.control1().y()),
          scaled(arrow.control2().x()),
          scaled(arrow.control2().y()),
          scaled(arrow.to().x()),
          scaled(arrow.to().y()));
      gc.drawPath(curve);
    } finally {
      curve.dispose();
    }
    int[] head = new int[2 * arrow.head().size()];
    for (int i = 0; i < arrow.head().size(); i++) {
      head[2 * i] = scaled(arrow.head().get(i).x());
      head[2 * i + 1] = scaled(arrow.head().get(i).y());
    }
    gc.fillPolygon(head);
  }

  private static void centre(GC gc, String text, int x, int y) {
    Point extent = gc.stringExtent(text);
    gc.drawString(text, x - extent.x / 2, y - extent.y / 2, true);
  }
}
