package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir private Path folder;

  @Test
  void printsAsManyAnswersAsAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("p.slog"), "p(1). p(2). p(3).");
    assertThat(Run.setlog("solve", file, "--goal", "p(X)")).isEqualTo(new Run(0, "X = 1\n", ""));
    assertThat(Run.setlog("solve", file, "--goal", "p(X).", "--max", 2).out())
        .isEqualTo("X = 1\n\nX = 2\n");
    assertThat(Run.setlog("solve", file, "--goal", "p(X)", "--all").out()).endsWith("X = 3\n");
    assertThat(Run.setlog("solve", file, "--goal", "p(4)")).isEqualTo(new Run(1, "no\n", ""));
    assertThat(Run.setlog("solve", "--goal", "write(a)").out()).isEqualTo("a\nyes\n");
  }

  @Test
  void aBatchGoesOnAfterAnErrorAndKeepsOutputOutOfTheJson() throws IOException {
    Path batch =
        Files.writeString(
            folder.resolve("goals"),
            "X = \"a\".\n\n% none\nX in {}.\nun(A.\nmissing.\nwrite(hello).\n");
    Run run = Run.setlog("solve", "--goals", batch, "--format", "json");
    assertThat(run.column("line")).containsExactly("1", "4", "5", "6", "7");
    assertThat(run.column("verdict")).containsExactly("sat", "unsat", "error", "error", "sat");
    assertThat(run.column("answer").get(0)).isEqualTo(Map.of("X", "\"a\""));
    assertThat(run.column("reason").get(2)).asString().startsWith(batch + ":5:5: expected");
    assertThat(run.column("millis")).hasOnlyElementsOfType(Double.class);
    assertThat(run.err()).isEqualTo("hello");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void anEndlessGoalTimesOut() throws IOException {
    Path file = Files.writeString(folder.resolve("p.slog"), "p :- p.");
    assertThat(Run.setlog("solve", file, "--goal", "p", "--timeout", "0.02"))
        .isEqualTo(new Run(1, "timeout\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "solve, either --goal or --goals",
    "solve --goal a --goals b, either --goal or --goals",
    "solve --goal a --all --max 2, either --all or --max",
    "solve --goal a --max 0, above 0",
    "solve --goals a --all, go with --goal",
    "solve absent.slog --goal true, absent.slog: there is no such file",
    "solve --goal p(, goal:1:3: expected a term"
  })
  void refuses(String arguments, String cause) {
    Run run = Run.setlog((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }
}
