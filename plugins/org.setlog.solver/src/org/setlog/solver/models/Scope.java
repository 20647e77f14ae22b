package org.setlog.solver.models;

/**
 * The limits of one attempt. It notes which of them came into play, since a failure says nothing
 * about a larger scope only if one did.
 */
final class Scope {
  private static final int LISTED_PER_UNIT = 64;

  private final int size;
  private final boolean wide;
  private boolean sizeMattered;
  private boolean widthMattered;

  Scope(int size, boolean wide) {
    this.size = size;
    this.wide = wide;
  }

  /** How many members to allow where nothing says how many there are. */
  int size() {
    sizeMattered = true;
    return size;
  }

  /** Whether to list an interval or a power set that has so many members. */
  boolean affords(long count) {
    return count <= LISTED_PER_UNIT || count <= (long) LISTED_PER_UNIT * size();
  }

  /** Whether unknown sets and intervals may be huge, at the price of only sampling them. */
  boolean isWide() {
    widthMattered = true;
    return wide;
  }

  boolean sizeMattered() {
    return sizeMattered;
  }

  boolean widthMattered() {
    return widthMattered;
  }
}
