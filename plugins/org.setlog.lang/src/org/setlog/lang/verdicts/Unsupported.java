package org.setlog.lang.verdicts;

/** A part of a goal has no logical meaning here. The message says why, as a phrase for the user. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsupported(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
