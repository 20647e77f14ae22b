package org.setlog.lang.verdicts;

import java.util.BitSet;
import java.util.Map;

/** A {@link Decision} in the terms of this package. */
sealed interface Finding {
  record Solution(Map<String, Node> values) implements Finding {}

  /** The formulas at these positions cannot hold together. */
  record Contradiction(BitSet needed) implements Finding {}

  record Obstacle(String reason) implements Finding {}
}
