package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.eventb.files.Samples.bpo;
import static org.setlog.eventb.files.Samples.sequent;
import static org.setlog.eventb.files.Samples.write;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setlog.eventb.files.Samples;

class ProveCommandTest {
  private static final String VALID =
      bpo(sequent("up/inv1/INV", "n=n") + sequent("up/inv2/INV", "⊤") + sequent("thm/THM", "⊤"));

  @TempDir private Path workspace;

  @BeforeEach
  void writeProject() throws IOException {
    write(workspace.resolve("lift/m0.bpo"), VALID);
  }

  @Test
  void takesFoldersWorkspacesArchivesAndFilesEachOnce() throws IOException {
    Path archive = Samples.zip(workspace.resolve("export.zip"), Map.of("bank/b.bpo", VALID));
    Path lift = workspace.resolve("lift");
    Run run =
        Run.prove(
            "--format=json", "--only=thm/THM", archive, lift.resolve("./m0.bpo"), lift, workspace);
    assertThat(run.column("project")).containsExactly("bank", "lift");
    assertThat(run).returns(0, Run::status).returns("", Run::err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "up/inv1/INV 1",
        "*/INV 2",
        "*inv?* 2",
        "m0 3",
        "m0/up/* 2",
        "lift/* 3",
        "lift/m0/thm/THM 1",
        "up/inv[!1]/INV 1",
        "up/inv[1-2]/INV 2",
        "*/{THM,INV} 3"
      })
  void onlyChoosesByPattern(String glob, int count) {
    assertThat(Run.prove("--format=json", "--only", glob, workspace).objects()).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--timeout=0|not above 0",
        "--timeout=-1|not above 0",
        "--timeout=NaN|not a number",
        "--timeout=0,5|such as 0.5",
        "--jobs=0|from 1 to",
        "--jobs=99999999999|from 1 to",
        "--format=yaml|yaml",
        "--only=[a|not closed",
        "--only=up.inv1.INV|no obligation matches",
        "--timeot=1|--timeout"
      })
  void badUsageExitsWithTwo(String option, String message) {
    assertRefused(Run.setlog("prove", option, workspace), message);
  }

  @Test
  void commandAndPathAreRequired() {
    assertRefused(Run.setlog(), "Usage: setlog");
    assertRefused(Run.setlog("prove"), "PATH");
    assertRefused(Run.setlog("prove", ""), "empty");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.setlog("prove", "--help").out()).contains("--timeout", "Exit status");
    assertThat(Run.setlog("--version").out()).startsWith("setlog ");
  }

  @Test
  void projectWithoutObligationsIsToldHowToMakeThem() throws IOException {
    Path unbuilt = write(workspace.resolve("new/m.bum"), "").getParent();
    assertRefused(Run.prove(unbuilt), "Project > Clean");
    Path empty = write(workspace.resolve("old/m.bpo"), bpo("")).getParent();
    assertRefused(Run.prove(empty), "Project > Clean");
  }

  @Test
  void gapsBesideOtherObligationsAreWarnings() throws IOException {
    write(workspace.resolve("lift/m1.bum"), "");
    write(workspace.resolve("types/c.bpo"), bpo(""));
    Run run = Run.prove(workspace);
    assertThat(run.err().lines()).hasSize(2).allMatch(line -> line.contains("warning"));
    assertThat(run.err()).contains("no .bpo file for m1", "types: no obligation");
    assertThat(run.status()).isZero();
  }

  @Test
  void badFileIsNamedAndTheRestGoOn() throws IOException {
    Path bad = write(workspace.resolve("lift/bad.bpo"), bpo("<"));
    Run run = Run.prove("--format=json", workspace, workspace.resolve("gone"));
    assertThat(run.err()).contains(bad + ":3: not well-formed XML", "gone: no such file");
    assertThat(run.column("verdict")).containsExactly("proved", "proved", "proved");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void timeLimitThatIsTooShortGivesUnknown() {
    Run run = Run.setlog("prove", "--format=json", "--timeout=1e-12", workspace);
    assertThat(run.column("reason")).hasSize(3).containsOnly("time limit reached");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void nestingThatWouldStallTheParserIsUnknown() throws IOException {
    String deep = sequent("deep", "(".repeat(100) + "n=n" + ")".repeat(100));
    String deeper = sequent("deeper", "(".repeat(3000) + "n=n" + ")".repeat(3000));
    Run run = Run.prove("--format=json", write(workspace.resolve("p/m.bpo"), bpo(deep + deeper)));
    assertThat(run.column("verdict")).containsExactly("proved", "unknown");
    assertThat(run.out()).contains("nest more than 256 deep");
  }

  @Test
  void outputThatCannotBeWrittenIsNoSuccess() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(closed, new PrintWriter(err), false);
    assertThat(Main.run(terminal, "prove", workspace.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("cannot write");
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.err()).startsWith("setlog: ").contains(message).doesNotContain("Exception");
    assertThat(run).returns(2, Run::status).returns("", Run::out);
  }
}
