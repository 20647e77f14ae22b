package org.setlog.lang.syntax;

/**
 * A word of the text.
 *
 * @param spaced whether layout comes before it, which tells {@code f(x)} from {@code f (x)}
 */
record Token(Kind kind, String text, boolean spaced, Place place) {
  enum Kind {
    NAME,
    QUOTED_NAME,
    VARIABLE,
    INTEGER,
    REAL,
    STRING,
    PUNCTUATION,
    FULL_STOP,
    END
  }

  boolean is(String punctuation) {
    return kind == Kind.PUNCTUATION && text.equals(punctuation);
  }

  boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }

  /** How a message names this token. */
  String description() {
    return switch (kind) {
      case END -> "the end of the text";
      case FULL_STOP -> "the full stop";
      case STRING -> "a string";
      default -> "'" + text + "'";
    };
  }
}
