package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.eventb.files.Samples;

/** Nothing is shown as green that is not. */
class FindingsTest {
  private static final Path TURNSTILE = Path.of("src/org/setlog/cli/turnstile");

  @TempDir private Path folder;

  /** A context with the axioms, and one theorem that they prove. */
  private Path context(String... axioms) throws IOException {
    StringBuilder set = new StringBuilder("<~poPredicateSet name=\"ABSHYP\">");
    set.append(
        "<~poIdentifier name=\"k\" ~type=\"ℤ\"/><~poIdentifier name=\"f\" ~type=\"ℙ(ℤ×ℤ)\"/>");
    for (int i = 0; i < axioms.length; i++) {
      set.append(
          "<~poPredicate name=\"P%d\" ~predicate=\"%s\"/>"
              .formatted(i, axioms[i].replace("<", "&lt;")));
    }
    String theorem =
        """
        </~poPredicateSet><~poSequent name="thm/THM">
        <~poPredicateSet name="SEQHYP" ~parentSet="/p/c.bpo|~poFile#c|~poPredicateSet#ABSHYP"/>
        <~poPredicate name="G" ~predicate="k>0"/></~poSequent>
        """;
    return Samples.write(folder.resolve("p/c.bpo"), Samples.bpo(set + theorem)).getParent();
  }

  /**
   * The abstract machine of the turnstile, which is fully proved, with one text replaced in one
   * file.
   */
  private Path gate(String file, String text, String replacement) throws IOException {
    Path project = Files.createDirectories(folder.resolve("p"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(TURNSTILE, "{Gate,Parts}.*")) {
      for (Path source : files) {
        Files.copy(source, project.resolve(source.getFileName()));
      }
    }
    String before = Files.readString(project.resolve(file));
    assertThat(before).containsPattern(text);
    Files.writeString(project.resolve(file), before.replaceFirst(text, replacement));
    return project;
  }

  private static void assertShownEverywhere(Path project, String kind, String message, int status) {
    for (String format : List.of("text", "html", "junit")) {
      Run run = Run.prove("--format", format, project);
      assertThat(run.out()).as(format).contains(kind, message);
      assertThat(run.status()).isEqualTo(status);
      assertThat(run.err()).isNotEmpty();
    }
    assertThat(Run.prove("--format=junit", project).out())
        .containsPattern("<testsuites [^>]*(failures|errors)=\"[1-9]");
    assertThat(Run.prove("--strict", project).status()).isEqualTo(Math.max(1, status));
  }

  @Test
  void soundModelHasNoFindingEvenWhenStrict() throws IOException {
    Run run = Run.prove("--strict", "--format=json", context("k>3", "k<9"));
    assertThat(run).returns(0, Run::status).returns("", Run::err);
    assertThat(run.column("warnings")).containsExactly(List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"k>3;k<2", "k>3;f∈ℕ→ℕ;f(0)=−1", "k>3;⊥", "k>3;∀x·x∈ℕ⇒x<k", "k∈1‥3;k∗2=7"})
  void contradictoryAxiomsAreShownByEveryFormat(String axioms) throws IOException {
    Path project = context(axioms.split(";"));
    assertShownEverywhere(project, "contradictory axioms", "the axioms contradict each other", 0);
    Run json = Run.prove("--format=json", project);
    assertThat(json.column("verdict")).containsExactly("proved");
    assertThat(json.column("warnings").toString()).contains("contradictory axioms: ");
    assertThat(json.err()).startsWith("setlog: contradictory axioms: p/c: ");
  }

  @Test
  void contradictionTooDeepForTheBriefSearchIsFoundThroughTheProofThatUsedIt() throws IOException {
    List<String> pigeons = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      pigeons.add("f(" + i + ")∈{1,2,3,4,5,6,7}");
      for (int other = 0; other < i; other++) {
        pigeons.add("f(" + i + ")≠f(" + other + ")");
      }
    }
    Path project = context("k≤0⇒" + String.join("∧", pigeons), "k≤0");
    Files.writeString(
        project.resolve("c.bpo"), Files.readString(project.resolve("c.bpo")).replace("k>0", "k>k"));
    assertThat(Run.prove(project).err()).contains("the axioms contradict each other");
  }

  @Test
  void contradictoryInvariantsAreNamedByTheirLabels() throws IOException {
    Path project = gate("Gate.bpo", "predicate=\"passed∈ℕ\"", "predicate=\"passed∈ℕ∧fare=4\"");
    assertShownEverywhere(project, "contradictory invariants", "(axm3, inv2)", 0);
  }

  @Test
  void deadEventQualifiesItsOwnObligationsAlone() {
    Run run = Run.prove("--format=json", TURNSTILE);
    assertThat(run.objects())
        .filteredOn(object -> !object.get("warnings").equals(List.of()))
        .extracting(object -> object.get("obligation"))
        .containsExactly("jam/inv2/INV", "jam/inv3/INV");
    assertThat(run.err())
        .contains("dead event: turnstile/Lights: the event jam can never fire", "(inv2, grd1)");
    assertThat(Run.prove("--strict", "--only", "pay/inv2/INV", TURNSTILE).status()).isZero();
    assertThat(Run.prove("--strict", "--only", "jam/*", TURNSTILE).status()).isOne();
  }

  @Test
  void deadEventWithoutAnObligationIsFoundToo() throws IOException {
    Path project = gate("Gate.bpo", "predicate=\"arm=locked\"", "predicate=\"locked=free\"");
    assertShownEverywhere(project, "dead event", "the event release can never fire", 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gate.bpo", "Gate.bcm", "Parts.bcc"})
  void anyMarkOfInaccuracyIsAFinding(String file) throws IOException {
    Path project = gate(file, "accurate=\"true\"", "accurate=\"false\"");
    assertShownEverywhere(project, "incomplete component", "because of errors", 0);
  }

  @Test
  void whatRodinLeftOutIsNamed() throws IOException {
    Path project =
        gate(
            "Gate.bcm",
            "(?s)accurate=\"true\"(.*?)<org.eventb.core.scGuard [^\n]*",
            "accurate=\"false\"$1");
    assertThat(Run.prove(project).err()).contains("Rodin left out release/grd1 because of errors");
  }

  @Test
  void componentThatCannotBeReadIsInEveryReport() throws IOException {
    assertShownEverywhere(
        gate("Parts.bpo", "(?s)</org.eventb.core.poFile>.*", ""),
        "incomplete component",
        "the file is cut short",
        2);
  }

  @Test
  void illTypedHypothesisIsInEveryReport() throws IOException {
    assertShownEverywhere(
        context("k>3", "k=TRUE"), "incomplete component", "k=TRUE is ill-typed", 2);
  }

  @Test
  void componentWithoutItsObligationsIsInEveryReport() throws IOException {
    Path project =
        gate("Parts.bpo", "(?s)<org.eventb.core.poPredicateSet.*(</org.eventb.core.poFile>)", "$1");
    assertShownEverywhere(project, "incomplete component", "its .bpo file is blank", 0);
    Files.delete(project.resolve("Parts.bpo"));
    assertShownEverywhere(project, "incomplete component", "it has no .bpo file", 0);
  }

  @Test
  void pathThatLeadsNowhereIsInTheReportOfTheOthers() throws IOException {
    Run run = Run.prove("--format=junit", context("k>3"), folder.resolve("typo"));
    assertThat(run.out()).contains("errors=\"1\"", "typo: no such file or folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "html", "junit", "json"})
  void hypothesisPastALimitIsNotPrintedWholeAndTheLimitIsNamed(String format) throws IOException {
    String table =
        IntStream.range(0, 30_000)
            .mapToObj(i -> i + " ↦ " + i)
            .collect(Collectors.joining(",", "f={", "}"));
    Run run = Run.prove("--verbose", "--format", format, context(table, "k<0"));
    assertThat(run.out())
        .contains("more than the limit of 250,000 characters")
        .hasSizeLessThan(10_000);
  }
}
