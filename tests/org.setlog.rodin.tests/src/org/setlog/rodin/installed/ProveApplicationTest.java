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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The headless application, started as a CI script starts it. */
class ProveApplicationTest {
  /** Enough of an example for any test here, and quick to build. */
  private static final String FIRST_MACHINES =
      "{PositionsDoorsGears,Gears,GearsIntermediate,Doors}.bu?";

  private record Run(int exitCode, String out, String err) {}

  private static Run prove(Path work, String... arguments)
      throws IOException, InterruptedException {
    Run run = start(work, arguments);
    Path log = work.resolve("workspace/.metadata/.log");
    assertThat(Files.exists(log) ? Files.readString(log) : "")
        .doesNotContain("org.setlog.rodin.headless", "!ENTRY org.setlog", "!ENTRY org.eventb");
    return run;
  }

  /** For input of which Rodin rightly complains in its log. */
  private static Run start(Path work, String... arguments)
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
    return new Run(exitCode, Files.readString(out), Files.readString(err));
  }

  private static Path sourcesOf(String example, Path parent) throws IOException {
    Path copy = Files.createDirectories(parent.resolve(example));
    try (DirectoryStream<Path> sources =
        Files.newDirectoryStream(
            Layout.REPOSITORY.resolve("examples").resolve(example), FIRST_MACHINES)) {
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
    Files.delete(project.resolve("Gears.bpr"));
    Run second = prove(work, "--format", "json", project.toString());
    assertThat(second.exitCode()).as("%s", second).isZero();
    assertThat(project.resolve("Doors.bpr")).hasContent(proofs);
    // Only a proof that is made in this run has been through the checker.
    assertThat(second.out().lines())
        .hasSize(31)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains("\"checked\":" + line.contains("\"component\":\"Gears\"")));
  }

  @Test
  void falseObligationGivesOneAndAReport(@TempDir Path work)
      throws IOException, InterruptedException {
    Run run = prove(work, "--format", "json", sourcesOf("landing-gear-faulty", work).toString());
    assertThat(run.exitCode()).as("%s", run).isOne();
    assertThat(run.out()).startsWith("{").contains("\"refuted\"", "door_open_p");
  }

  @Test
  void contradictoryAxiomsAreReportedAndFailAStrictRun(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work);
    Path context = project.resolve("PositionsDoorsGears.buc");
    Files.writeString(
        context,
        Files.readString(context).replaceFirst("partition\\(", "front = left ∧ partition("));
    Run run = prove(work, "--strict", "--format", "junit", project.toString());
    assertThat(run.exitCode()).as("%s", run).isOne();
    assertThat(run.out()).contains("type=\"contradictory axioms\"");
    assertThat(run.err()).contains("contradictory axioms: landing-gear/Doors: ");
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

  /**
   * The other files make it likely that Rodin's indexer lists the project while it is half open.
   */
  @Test
  void buildsALargeFolderAgainAndAgain(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work);
    for (int i = 0; i < 3000; i++) {
      Files.createFile(project.resolve("Notes" + i + ".txt"));
    }
    for (int i = 0; i < 4; i++) {
      Run run = prove(work, "--build-only", project.toString());
      assertThat(run.exitCode()).as("%s", run).isZero();
      assertThat(run.out()).contains("landing-gear: built, 31 obligations");
    }
  }

  @Test
  void noObligationAtAllGivesTwoAndNoReport(@TempDir Path work)
      throws IOException, InterruptedException {
    Run run = prove(work, "--format", "junit", withoutObligations(work).toString());
    assertThat(run.exitCode()).as("%s", run).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("bare: the model has no obligation").doesNotContain("warning:");
  }

  @Test
  void noObligationBesideOthersIsAWarning(@TempDir Path work)
      throws IOException, InterruptedException {
    Run run =
        prove(
            work, withoutObligations(work).toString(), sourcesOf("landing-gear", work).toString());
    assertThat(run.exitCode()).as("%s", run).isZero();
    assertThat(run.out()).contains("31 proved");
    assertThat(run.err()).containsPattern("warning: .*bare: the model has no obligation");
  }

  /** The command line builds each project alone, and judges the whole run itself. */
  @Test
  void buildOnlyAcceptsNoObligationAndSaysSo(@TempDir Path work)
      throws IOException, InterruptedException {
    Run run = prove(work, "--build-only", withoutObligations(work).toString());
    assertThat(run.exitCode()).as("%s", run).isZero();
    assertThat(run.out()).contains("bare: built, 0 obligations");
  }

  @Test
  void failedBuildGivesTwoAndNothingFromTheBuildBefore(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work);
    assertThat(prove(work, project.toString()).exitCode()).isZero();
    String proofs = Files.readString(project.resolve("Doors.bpr"));
    Files.writeString(project.resolve("Doors.bum"), "<unfinished");
    Run run = start(work, project.toString());
    assertThat(run.exitCode()).as("%s", run).isEqualTo(2);
    assertThat(run.err()).contains("Doors.bum: ");
    assertThat(run.out())
        .contains("Gears", "incomplete component")
        .doesNotContainPattern("Doors +\\d");
    assertThat(project.resolve("Doors.bpr")).hasContent(proofs);
  }

  @Test
  void projectWithoutRodinsBuilderGivesTwo(@TempDir Path work)
      throws IOException, InterruptedException {
    Path project = sourcesOf("landing-gear", work);
    Files.writeString(
        project.resolve(".project"),
        """
        <projectDescription>
          <name>landing-gear</name>
          <natures><nature>org.rodinp.core.rodinnature</nature></natures>
        </projectDescription>
        """);
    Run run = prove(work, "--build-only", project.toString());
    assertThat(run.exitCode()).as("%s", run).isEqualTo(2);
    assertThat(run.err()).contains(".project: the builder org.rodinp.core.rodinbuilder is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "description.autobuilding=false"})
  void leavesTheChoiceOfAutoBuildAlone(String choice, @TempDir Path work)
      throws IOException, InterruptedException {
    Path settings = work.resolve("workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings");
    Path file = Files.createDirectories(settings).resolve("org.eclipse.core.resources.prefs");
    Files.writeString(file, "eclipse.preferences.version=1\nversion=1\n" + choice);
    assertThat(prove(work, "--build-only", withoutObligations(work).toString()).exitCode())
        .isZero();
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.contains("autobuilding"))
        .isEqualTo(choice.lines().toList());
  }

  private static Path withoutObligations(Path parent) throws IOException {
    Path project = Files.createDirectory(parent.resolve("bare"));
    Files.writeString(
        project.resolve("Bare.buc"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <org.eventb.core.contextFile org.eventb.core.configuration="org.eventb.core.fwd" version="3"/>
        """);
    return project;
  }
}
