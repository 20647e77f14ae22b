package org.setlog.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.report.Display;
import org.setlog.eventb.report.ExitStatus;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching, as opposed to a pipe or a file
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  /** A file or a pipe gets UTF-8 whatever the locale; a console gets what it can show. */
  static Terminal standard() {
    Console console = console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new Terminal(
        writer(FileDescriptor.out, charset),
        writer(FileDescriptor.err, charset),
        console != null && !"dumb".equals(System.getenv("TERM")));
  }

  void complain(String message) {
    err.println("setlog: " + Display.brief(message));
    err.flush();
  }

  /** Complains, and gives the exit status for that. */
  int refuse(String message) {
    complain(message);
    return ExitStatus.BAD_INPUT;
  }

  int outputLost() {
    return refuse("cannot write to standard output");
  }

  private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
    FileOutputStream stream = new FileOutputStream(descriptor);
    return charset.equals(StandardCharsets.UTF_8)
        ? new PrintWriter(stream, false, charset)
        : new PrintWriter(new SpellingWriter(stream, charset));
  }

  private static @Nullable Console console() {
    Console console = System.console();
    try {
      // Java 22 added this method, and gives a pipe a console too.
      return console != null
              && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console))
          ? console
          : null;
    } catch (ReflectiveOperationException e) {
      return console;
    }
  }
}
