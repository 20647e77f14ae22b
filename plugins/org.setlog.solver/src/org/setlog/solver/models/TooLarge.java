package org.setlog.solver.models;

/** An encoding has outgrown the memory that one attempt may take. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooLarge() {
    super(null, null, false, false);
  }
}
