package org.setlog.rodin.installed;

import java.io.File;
import java.nio.file.Path;

/** Where the build keeps things. */
final class Layout {
  static final Path REPOSITORY = Path.of("..", "..").toAbsolutePath().normalize();
  static final Path SCENARIOS = REPOSITORY.resolve("tests/org.setlog.rodin.scenarios");
  static final Path DECLARATIONS = classes("releng/org.setlog.rodin.declarations");

  private Layout() {}

  static Path classes(String module) {
    return REPOSITORY.resolve(module).resolve("target/classes");
  }

  /** A jar of this test's own class path. */
  static Path library(String artifact) {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (Path.of(entry).getFileName().toString().matches(artifact + "-\\d.*\\.jar")) {
        return Path.of(entry);
      }
    }
    throw new AssertionError(artifact + " is not on the class path");
  }
}
