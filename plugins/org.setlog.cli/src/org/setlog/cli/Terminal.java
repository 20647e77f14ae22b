package org.setlog.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.setlog.eventb.report.Display;

/**
 * Where a command writes.
 *
 * @param interactive whether a person is watching, as opposed to a pipe or a file
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  /** UTF-8 whatever the locale: Event-B's symbols fit no other encoding. */
  static Terminal standard() {
    return new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), isInteractive());
  }

  void complain(String message) {
    err.println("setlog: " + Display.line(message));
    err.flush();
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }

  private static boolean isInteractive() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // Java 22 added this method, and gives a pipe a console too.
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
