package org.setlog.lang.verdicts;

import java.util.List;

/** A node with its type, which for a binder of a formula is that of its variable. */
record Typed(Node node, Type type, List<Typed> parts) {
  Typed part(int index) {
    return parts.get(index);
  }
}
