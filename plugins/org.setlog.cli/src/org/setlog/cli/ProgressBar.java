package org.setlog.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.setlog.eventb.report.Tally;

/** One line on standard error that redraws itself; nothing unless a person is watching. */
final class ProgressBar {
  private static final int WIDTH = 24;
  private static final long NANOS_BETWEEN_DRAWS = 50_000_000;

  private final Terminal terminal;
  private final int total;
  private int shownLength;
  private long shownAt;

  ProgressBar(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  void show(Tally done) {
    long now = System.nanoTime();
    boolean fresh = shownLength > 0 && now - shownAt < NANOS_BETWEEN_DRAWS;
    if (!terminal.interactive() || fresh) {
      return;
    }
    int filled = (int) ((long) WIDTH * done.total() / total);
    String line =
        "[%s%s] %s/%s, %s refuted, %s unknown"
            .formatted(
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                done.total(),
                total,
                done.refuted(),
                done.unknown());
    draw(line);
    shownLength = line.length();
    shownAt = now;
  }

  /** A writer to the same place, which frees the line before anything is written. */
  PrintWriter clearing(PrintWriter out) {
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) {
            clear();
            out.write(text, offset, length);
          }

          @Override
          public void flush() {
            out.flush();
          }

          @Override
          public void close() {
            out.close();
          }
        });
  }

  /** Frees the line for other output. */
  void clear() {
    if (shownLength > 0) {
      draw(" ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }

  private void draw(String line) {
    PrintWriter err = terminal.err();
    err.print("\r" + line);
    err.flush();
  }
}
