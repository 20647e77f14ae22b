package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counterexamples in the words of the model. */
class OwnWordsTest {
  private static final Path TURNSTILE = Path.of("src/org/setlog/cli/turnstile");

  private static String text(String only) {
    return Run.prove("--only", only, TURNSTILE).out();
  }

  @Test
  void obligationsWithOneCauseAreToldOnceAndNameWhatTheyRefine() {
    assertThat(text("release/*"))
        .startsWith(
            """
            refuted: turnstile/Lights/release/grd1/GRD
            refuted: turnstile/Lights/release/act1/SIM
              guards      grd1: lamp = green
              actions     act1: arm ≔ locked
              false when  arm = free
                          lamp = green
              after       arm = locked
              fault       release can fire although the guard grd1 (on arm) of the abstract event Gate/release is false
                          Gate/grd1: arm = locked
              fault       release does not do to arm what the action act1 of the abstract event Gate/release does
                          Gate/act1: arm ≔ free

            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "INITIALISATION/inv3/INV; INITIALISATION does not establish the invariant inv3; inv3: lamp = green ⇒ credit ≥ fare",
        "pay/vrn1/VAR; pay does not decrease the variant; vrn1: 9 − credit",
        "reset/passed/EQL; reset changes passed, which its abstraction leaves as it is; act1: passed ≔ 0",
        "share/grd1/WD; grd1 of share is not well defined; grd1: 9 ÷ credit > 1"
      })
  void eachKindSaysWhatFailsAndQuotesIt(String obligation, String failure, String quote) {
    assertThat(text(obligation)).contains(failure, quote).doesNotContain("COIN", "token");
    assertThat(Run.prove("--format=json", "--only", obligation, TURNSTILE).err())
        .contains(obligation + " is false: " + failure);
  }

  @Test
  void constantsAreEqualOnlyWhereTheFailureNeedsIt() {
    assertThat(text("INITIALISATION/inv3/INV"))
        .contains("The axiom green ≠ red is probably missing.");
    assertThat(text("release/*") + text("pay/*"))
        .doesNotContain("green = red", "red = green", "missing");
  }

  @Test
  void pageGroupsAndQuotesAsTheTextDoes() {
    String page = Run.prove("--format=html", "--only", "release/*", TURNSTILE).out();
    assertThat(page)
        .containsOnlyOnce("<section")
        .containsOnlyOnce("The event's guards")
        .contains(
            "<th>Gate/act1</th><td><code>arm ≔ free</code>",
            "of the abstract event Gate/release is false")
        .doesNotContain("<th>COIN</th>");
  }

  @Test
  void sourceThatWasEditedSinceTheBuildIsNotQuoted(@TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.list(TURNSTILE)) {
      for (Path file : files.toList()) {
        Files.writeString(
            folder.resolve(file.getFileName()),
            Files.readString(file).replace("\"passed &gt; 5\"", "\"passed &gt; 77\""));
      }
    }
    assertThat(Run.prove("--only", "reset/*", folder).out())
        .contains("grd1: passed>5")
        .doesNotContain("77\n");
  }
}
