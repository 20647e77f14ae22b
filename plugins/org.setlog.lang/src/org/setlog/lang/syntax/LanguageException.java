package org.setlog.lang.syntax;

import org.jspecify.annotations.Nullable;

/** A fault in a program or a goal. The message gives the place, where known, and the cause. */
public class LanguageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Place place;
  private final String reason;

  public LanguageException(@Nullable Place place, String reason) {
    super(place == null ? reason : place + ": " + reason);
    this.place = place;
    this.reason = reason;
  }

  public LanguageException(String reason) {
    this(null, reason);
  }

  public @Nullable Place place() {
    return place;
  }

  /** The cause, without the place. */
  public String reason() {
    return reason;
  }

  /** This fault, located at the given place unless it has one already. */
  public LanguageException at(Place fallback) {
    return place == null ? new LanguageException(fallback, reason) : this;
  }
}
