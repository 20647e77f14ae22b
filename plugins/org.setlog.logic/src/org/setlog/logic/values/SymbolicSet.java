package org.setlog.logic.values;

import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/**
 * A set given by a description, such as {@code (ℕ × {0}) <+ {3 ↦ 1}}, because it is infinite or
 * huge or has such a member. The description is a closed, well-defined term; other values enter it
 * through {@link Value#toTerm}, and it has no constants besides.
 */
public record SymbolicSet(Term description) implements Value {
  public SymbolicSet {
    if (!description.sort().isSet() || !description.isClosed()) {
      throw new IllegalArgumentException(description + " describes no set");
    }
  }

  @Override
  public Sort sort() {
    return description.sort();
  }

  @Override
  public Term toTerm() {
    return description;
  }

  @Override
  public boolean isExplicit() {
    return false;
  }

  @Override
  public String toString() {
    return Notation.PLAIN.print(this);
  }
}
