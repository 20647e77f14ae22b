package org.setlog.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a finished shell command gave. */
record Run(int status, String out, String err) {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  /** Runs a command as in a bare container: no locale, and no setting but the given ones. */
  static Run shell(Path folder, Map<String, String> settings, String command)
      throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("command.sh"), command);
    Path out = folder.resolve("command.out");
    Path err = folder.resolve("command.err");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> !name.equals("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("CHECKOUT", CHECKOUT.toString());
    environment.putAll(settings);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  static Run shell(Path folder, String command) throws IOException, InterruptedException {
    return shell(folder, Map.of(), command);
  }
}
