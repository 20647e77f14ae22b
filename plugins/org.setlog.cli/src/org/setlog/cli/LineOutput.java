package org.setlog.cli;

import java.io.PrintWriter;

/** Takes what a program prints, so that an answer can start on a line of its own. */
final class LineOutput implements Appendable {
  private final PrintWriter out;
  private final boolean watched;
  private boolean midLine;

  LineOutput(Terminal terminal) {
    this.out = terminal.out();
    this.watched = terminal.interactive();
  }

  /** Whether writing has failed, as when the reader of a pipe has gone. */
  boolean isBroken() {
    return out.checkError();
  }

  /** Prints whole lines. */
  void say(String text) {
    append((midLine ? "\n" : "") + text + "\n");
    out.flush();
  }

  @Override
  public LineOutput append(CharSequence text) {
    if (!text.isEmpty()) {
      out.append(text);
      midLine = text.charAt(text.length() - 1) != '\n';
      if (watched) {
        out.flush();
      }
    }
    return this;
  }

  @Override
  public LineOutput append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public LineOutput append(char character) {
    return append(String.valueOf(character));
  }
}
