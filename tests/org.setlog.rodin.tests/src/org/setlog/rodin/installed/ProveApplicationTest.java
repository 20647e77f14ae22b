package org.setlog.rodin.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The headless application, started as a CI script starts it. */
class ProveApplicationTest {
  private record Run(int exitCode, String out, String err) {}

  private static Run prove(Path work, String... arguments)
      throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(
            List.of(
                "-data",
                work.resolve("workspace").toString(),
                "-application",
                "org.setlog.rodin.prove"));
    all.addAll(List.of(arguments));
    Path out = work.resolve("out");
    Path err = work.resolve("err");
    int exitCode =
        Rodin.exitCode(
            InstalledSiteTest.rodin()
                .command(List.of(), all)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile()));
    Path log = work.resolve("workspace/.metadata/.log");
    assertThat(Files.exists(log) ? Files.readString(log) : "")
        .doesNotContain("org.setlog.rodin.headless", "!ENTRY org.setlog", "!ENTRY org.eventb");
    return new Run(exitCode, Files.readString(out), Files.readString(err));
  }

  private static Path sourcesOf(String example, Path parent) throws IOException {
    Path copy = Files.createDirectories(parent.resolve(example));
    try (DirectoryStream<Path> sources =
        Files.newDirectoryStream(
            Layout.REPOSITORY.resolve("examples").resolve(example), "*.{bum,buc}")) {
      for (Path source : sources) {
        Files.copy(source, copy.resolve(source.getFileName()));
      }
    }
    return copy;
  }

  @Test
  void provesFromTheSourcesAloneAndAgainFromTheSavedProofs(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work);
    Run first = prove(work, "-v", project.toString());
    assertThat(first.exitCode()).as("%s", first).isZero();
    assertThat(first.out()).contains("Start_GearExtend/inv2/INV");
    String proofs = Files.readString(project.resolve("Doors.bpr"));
    assertThat(proofs).contains("org.setlog.rodin.proof");
    assertThat(prove(work, project.toString()).exitCode()).isZero();
    assertThat(project.resolve("Doors.bpr")).hasContent(proofs);
  }

  @Test
  void falseObligationGivesOneAndAReport(@TempDir Path work)
      throws IOException, InterruptedException {
    Run run = prove(work, "--format", "json", sourcesOf("landing-gear-faulty", work).toString());
    assertThat(run.exitCode()).as("%s", run).isOne();
    assertThat(run.out()).startsWith("{").contains("\"refuted\"", "door_open_p");
  }

  @Test
  void errorInAModelGivesTwoAndItsPlace(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work.resolve("workspace"));
    Path doors = project.resolve("Doors.bum");
    Files.writeString(doors, Files.readString(doors).replaceFirst("core.predicate=\"", "$0) "));
    Run run = prove(work, "--launcher.suppressErrors", "--build-only", project.toString());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsPattern("Doors.bum: [\\w/]+: Syntax error");
    assertThat(project.resolve("Gears.bpo")).content().contains("poSequent");
  }
}
