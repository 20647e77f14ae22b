package org.setlog.solver.models;

import java.util.Collection;
import org.setlog.logic.Sort;

/** Questions about sorts. */
final class Sorts {
  private Sorts() {}

  /** Whether its values are tuples of carrier elements and Booleans. */
  static boolean isFlat(Sort sort) {
    return sort.isPair()
        ? isFlat(sort.first()) && isFlat(sort.second())
        : !sort.isSet() && sort != Sort.INTEGER;
  }

  /** Whether it has finitely many values when the carrier sets do. */
  static boolean isFinite(Sort sort) {
    return sort.isPair()
        ? isFinite(sort.first()) && isFinite(sort.second())
        : sort.isSet() ? isFinite(sort.element()) : sort != Sort.INTEGER;
  }

  static void collectCarriers(Sort sort, Collection<Sort> carriers) {
    if (sort.isPair()) {
      collectCarriers(sort.first(), carriers);
      collectCarriers(sort.second(), carriers);
    } else if (sort.isSet()) {
      collectCarriers(sort.element(), carriers);
    } else if (sort.kind() == Sort.Kind.CARRIER) {
      carriers.add(sort);
    }
  }
}
