package org.setlog.solver.models;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Sort;

/** An element of a carrier set or of BOOL (FALSE, then TRUE), with a signal for each candidate. */
final class Choice implements Symbol {
  private static final int[] NO_OPTIONS = {};

  private final Sort sort;
  private final int[] options;
  private final int index;
  private final int hash;

  private Choice(Sort sort, int[] options, int index) {
    this.sort = sort;
    this.options = options;
    this.index = index;
    this.hash = Arrays.hashCode(options) + index * 40_503;
  }

  static Choice element(Sort sort, int index) {
    return new Choice(sort, NO_OPTIONS, index);
  }

  /** The element whose signal holds. Exactly one does, wherever the value is defined. */
  static Choice among(Sort sort, int... options) {
    for (int i = 0; i < options.length; i++) {
      if (options[i] == Circuit.TRUE) {
        return element(sort, i);
      }
    }
    return new Choice(sort, options, -1);
  }

  static Choice truthOf(int signal) {
    return among(Sort.BOOLEAN, Circuit.not(signal), signal);
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public boolean isGround() {
    return index >= 0;
  }

  /** No candidate lies before this one. */
  int start() {
    return Math.max(index, 0);
  }

  /** Every candidate lies before this one. */
  int end() {
    return isGround() ? index + 1 : options.length;
  }

  int is(int candidate) {
    if (isGround()) {
      return Circuit.constant(candidate == index);
    }
    return candidate < options.length ? options[candidate] : Circuit.FALSE;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Choice other
        && index == other.index
        && sort == other.sort
        && Arrays.equals(options, other.options);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
