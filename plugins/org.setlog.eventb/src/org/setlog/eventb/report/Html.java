package org.setlog.eventb.report;

import java.io.PrintWriter;
import java.util.List;
import org.setlog.eventb.Texts;

/** Writes markup. Text and the values of attributes are always escaped; names are our own. */
final class Html {
  static final int LONGEST_TEXT = 10_000;

  private final PrintWriter out;

  Html(PrintWriter out) {
    this.out = out;
  }

  /** The attributes are names and values in turn. */
  Html open(String element, Object... attributes) {
    out.print("<" + element);
    for (int i = 0; i < attributes.length; i += 2) {
      out.print(" " + attributes[i] + "=\"" + escaped(attributes[i + 1].toString()) + "\"");
    }
    out.print(">");
    return this;
  }

  /** The innermost first. */
  Html close(String... elements) {
    for (String element : elements) {
      out.print("</" + element + ">");
    }
    return this;
  }

  Html text(Object text) {
    out.print(escaped(text.toString()));
    return this;
  }

  Html element(String element, Object text, Object... attributes) {
    return open(element, attributes).text(text).close(element);
  }

  Html details(boolean unfolded) {
    return unfolded ? open("details", "open", "") : open("details");
  }

  /** A table's first row. */
  Html headings(List<String> headings) {
    open("tr");
    headings.forEach(heading -> element("th", heading));
    return close("tr");
  }

  private static String escaped(String text) {
    return Display.line(Texts.cut(text, LONGEST_TEXT))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
