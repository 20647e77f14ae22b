package org.setlog.eventb.report;

import java.util.List;
import org.setlog.eventb.Texts;

/** Makes text from a user's files fit for a terminal, a page or an XML file. */
public final class Display {
  private static final int FEW = 8;
  private static final int LONGEST_MESSAGE = 2000;

  private Display() {}

  /** One line, with the keyboard spelling of the operators that only Rodin's font has. */
  public static String line(String text) {
    StringBuilder line = new StringBuilder(text.length());
    // XML has no way to write the last two code points of a plane, or half a surrogate pair.
    Texts.forAnyFont(text)
        .codePoints()
        .map(
            c ->
                Character.isISOControl(c)
                        || (c & 0xFFFE) == 0xFFFE
                        || Character.getType(c) == Character.SURROGATE
                    ? ' '
                    : c)
        .forEach(line::appendCodePoint);
    return line.toString();
  }

  /** The same, cut to the length that any message may have. */
  public static String brief(String text) {
    return line(Texts.cut(text, LONGEST_MESSAGE));
  }

  /** The first few names, and how many follow. */
  public static String few(List<String> names) {
    return Texts.few(names, FEW);
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
