package org.setlog.rodin.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.report.Format;

class OptionsTest {
  private static final String PROJECT = "../../examples/landing-gear";

  @Test
  void readsEachOption() throws BadInput, IOException {
    assertThat(
            Options.parse(
                List.of(
                    "--timeout",
                    "0.25",
                    "--format",
                    "junit",
                    "--output",
                    "r.xml",
                    "-v",
                    "--strict",
                    PROJECT)))
        .isEqualTo(
            new Options(
                List.of(Path.of(PROJECT).toRealPath()),
                false,
                Format.JUNIT,
                Duration.ofMillis(250),
                Optional.of(Path.of("r.xml")),
                true,
                true));
  }

  @Test
  void namesEachMistake() {
    Map.of(
            "--fast",
            "unknown option --fast",
            "--format",
            "--format needs a value",
            "--format pdf",
            "not pdf",
            "--timeout 0",
            "not 0",
            "--timeout soon",
            "not soon",
            "nowhere",
            "nowhere: no such folder",
            "src",
            "src: no .bum or .buc file",
            "-v",
            "at least one project")
        .forEach(
            (arguments, message) ->
                assertThatThrownBy(() -> Options.parse(List.of(arguments.split(" "))))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining(message));
  }
}
