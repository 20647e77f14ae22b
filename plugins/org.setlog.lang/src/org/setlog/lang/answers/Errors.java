package org.setlog.lang.answers;

import org.setlog.lang.syntax.LanguageException;
import org.setlog.lang.syntax.Printer;

/** Errors of a running goal, which have no place in a file. */
final class Errors {
  private Errors() {}

  static LanguageException of(String cause) {
    return new LanguageException(null, cause);
  }

  static LanguageException of(String cause, Term culprit) {
    return of(cause + ": " + Printer.print(new Export().of(culprit)));
  }
}
