package org.setlog.lang.verdicts;

/** A part of a goal has no logical meaning here. The message says why, as a phrase for the user. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean local;

  /** The rest of the goal keeps its meaning, so it may be unsatisfiable by itself. */
  Unsupported(String reason) {
    this(reason, true);
  }

  private Unsupported(String reason, boolean local) {
    super(reason, null, false, false);
    this.local = local;
  }

  /** The part may be an error, change the program or yield a float; so the goal must be run. */
  static Unsupported goal(String reason) {
    return new Unsupported(reason, false);
  }

  boolean isLocal() {
    return local;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
