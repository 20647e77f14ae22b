package org.setlog.eventb.files;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Texts;
import org.setlog.eventb.files.Labels.Label;

/** A hypothesis or goal of a file, parsed on first use. Threads may share it. */
final class StoredPredicate {
  private final String text;
  private final @Nullable String source;
  private final PredicateSet scope;
  private final String file;
  private final int line;
  private volatile @Nullable Parsed parsed;

  StoredPredicate(String text, @Nullable String source, PredicateSet scope, String file, int line) {
    this.text = text;
    this.source = source;
    this.scope = scope;
    this.file = file;
    this.line = line;
  }

  String text() {
    return text;
  }

  int line() {
    return line;
  }

  Optional<Label> label(Labels labels) {
    return source == null
        ? Optional.empty()
        : labels.of(source).filter(label -> !label.text().isEmpty());
  }

  /** The reference to the element that it comes from. */
  Optional<String> source() {
    return Optional.ofNullable(source);
  }

  Parsed parsed(PredicateParser parser) {
    Parsed known = parsed;
    return known != null ? known : parse(parser);
  }

  private synchronized Parsed parse(PredicateParser parser) {
    Parsed known = parsed;
    if (known == null) {
      known = parser.parse(text, scope);
      if (known instanceof Parsed.Unreadable unreadable && unreadable.illTyped()) {
        parser.report(file, line, Texts.cut(text, 60) + " is ill-typed: " + unreadable.cause());
      }
      parsed = known;
    }
    return known;
  }
}
