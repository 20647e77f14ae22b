package org.setlog.solver.normal;

/** A normal form would exhaust the memory, as that of a long chain of ⇔ does. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NODES = 1_000_000;

  private TooLarge() {
    super("a formula is too large", null, false, false);
  }

  static void check(long nodes) {
    if (nodes > MOST_NODES) {
      throw new TooLarge();
    }
  }
}
