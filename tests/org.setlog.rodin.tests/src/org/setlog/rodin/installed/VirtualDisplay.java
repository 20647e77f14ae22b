package org.setlog.rodin.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** An X server of our own, so that the workbench needs no screen and disturbs nobody's. */
final class VirtualDisplay implements AutoCloseable {
  private final Process server;

  VirtualDisplay(Path log) throws IOException {
    server =
        new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1760x1050x24")
            .redirectError(log.toFile())
            .start();
  }

  static boolean isAvailable() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "Xvfb")));
  }

  /** Waits for the server, which prints its number when it is ready. Call it once. */
  Map<String, String> environment() throws IOException {
    String number = server.inputReader().readLine();
    assertThat(number).as("the display of Xvfb").isNotNull();
    return Map.of("DISPLAY", ":" + number, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1");
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
