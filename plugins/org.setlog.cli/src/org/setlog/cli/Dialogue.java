package org.setlog.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The user's side of the prompt. */
interface Dialogue {
  String QUESTION = "Another solution?  (y/n)";

  /** The next line or lines, or null at the end of the input. */
  @Nullable String read() throws IOException;

  /** Asks whether to look for another solution. */
  boolean wantsAnother() throws IOException;
}
