package org.setlog.eventb;

import java.util.List;

/** Small services for text that a user reads. */
public final class Texts {
  /** From U+E100 on, the operators that only Rodin's font has. */
  private static final List<String> KEYBOARD_SPELLINGS = List.of("<<->", "<->>", "<<->>", "<+");

  private static final int FIRST_PRIVATE = 0xE100;

  private Texts() {}

  /** At most so many characters, the last of them an ellipsis if some are lost. */
  public static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Spells the four operators that only Rodin's font has as they are typed. */
  public static String forAnyFont(String text) {
    String spelt = text;
    for (int i = 0; i < KEYBOARD_SPELLINGS.size(); i++) {
      spelt = spelt.replace(Character.toString(FIRST_PRIVATE + i), KEYBOARD_SPELLINGS.get(i));
    }
    return spelt;
  }

  /** The inverse of {@link #forAnyFont}; a spelling that holds another is replaced first. */
  static String forRodin(String text) {
    String spelt = text;
    for (int i = KEYBOARD_SPELLINGS.size() - 1; i >= 0; i--) {
      spelt = spelt.replace(KEYBOARD_SPELLINGS.get(i), Character.toString(FIRST_PRIVATE + i));
    }
    return spelt;
  }

  /** The first so many names, and how many follow. */
  public static String few(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }
}
