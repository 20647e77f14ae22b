package org.setlog.rodin;

import java.util.List;

/** What a closed node says: the hypotheses that it needed. */
final class ProofLabel {
  private static final int MOST_NAMES = 8;

  /** In characters. A hypothesis that a proof step made has no label, and goes by its text. */
  private static final int NAME_LENGTH = 40;

  private ProofLabel() {}

  static String of(List<String> names, boolean contradictory) {
    if (names.isEmpty()) {
      return "setlog";
    }
    String list =
        String.join(", ", names.stream().limit(MOST_NAMES).map(ProofLabel::shortened).toList());
    String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
    return (contradictory ? "setlog, contradictory hypotheses: " : "setlog: ") + list + more;
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= NAME_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, NAME_LENGTH)) + "…";
  }
}
