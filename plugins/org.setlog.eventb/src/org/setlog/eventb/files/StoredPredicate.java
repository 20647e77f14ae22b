package org.setlog.eventb.files;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.files.Labels.Label;

/** A hypothesis or goal of a file, parsed on first use. Threads may share it. */
final class StoredPredicate {
  private final String text;
  private final @Nullable String source;
  private final PredicateSet scope;
  private volatile @Nullable Parsed parsed;

  StoredPredicate(String text, @Nullable String source, PredicateSet scope) {
    this.text = text;
    this.source = source;
    this.scope = scope;
  }

  String text() {
    return text;
  }

  Optional<Label> label(Labels labels) {
    return source == null ? Optional.empty() : labels.of(source);
  }

  Parsed parsed(PredicateParser parser) {
    Parsed known = parsed;
    return known != null ? known : parse(parser);
  }

  private synchronized Parsed parse(PredicateParser parser) {
    Parsed known = parsed;
    if (known == null) {
      known = parser.parse(text, scope);
      parsed = known;
    }
    return known;
  }
}
