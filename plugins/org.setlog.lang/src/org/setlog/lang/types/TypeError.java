package org.setlog.lang.types;

import org.jspecify.annotations.Nullable;
import org.setlog.lang.syntax.LanguageException;
import org.setlog.lang.syntax.Place;

/** A program or a goal that the type checker rejects. */
public final class TypeError extends LanguageException {
  private static final long serialVersionUID = 1L;

  private final boolean undeclared;

  TypeError(@Nullable Place place, String cause, boolean undeclared) {
    super(place, cause);
    this.undeclared = undeclared;
  }

  /** Whether a declaration is merely missing, as opposed to contradicted. */
  public boolean undeclared() {
    return undeclared;
  }
}
