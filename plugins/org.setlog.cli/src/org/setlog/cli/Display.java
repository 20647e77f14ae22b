package org.setlog.cli;

import java.util.List;

/** Makes text from a user's files fit for a terminal. */
final class Display {
  private static final char TOTAL_RELATION = 0xE100;
  private static final char SURJECTIVE_RELATION = 0xE101;
  private static final char TOTAL_SURJECTIVE_RELATION = 0xE102;
  private static final char OVERRIDE = 0xE103;
  private static final int FEW = 8;

  private Display() {}

  /** One line, with the keyboard spelling of the operators that only Rodin's font has. */
  static String line(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (char character : text.toCharArray()) {
      switch (character) {
        case TOTAL_RELATION -> line.append("<<->");
        case SURJECTIVE_RELATION -> line.append("<->>");
        case TOTAL_SURJECTIVE_RELATION -> line.append("<<->>");
        case OVERRIDE -> line.append("<+");
        default -> line.append(Character.isISOControl(character) ? ' ' : character);
      }
    }
    return line.toString();
  }

  /** The first few names, and how many follow. */
  static String few(List<String> names) {
    return names.size() <= FEW
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, FEW)) + " and " + (names.size() - FEW) + " more";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
