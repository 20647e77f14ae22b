package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.eventb.files.Samples.bpo;
import static org.setlog.eventb.files.Samples.sequent;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setlog.eventb.files.Samples;
import org.setlog.eventb.report.Display;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FormatsTest {
  private static final String FINDING =
      "setlog: false obligation: lift/m0: false is false (n = 1)\n";

  @TempDir private Path folder;

  @BeforeEach
  void writeProject() throws IOException {
    Samples.write(
        folder.resolve("lift/m0.bpo"),
        bpo(
            sequent("true&#10;&quot;one&quot;", "n>1", "n>0")
                + sequent("false", "n∈0‥1", "n&lt;1")
                + sequent("theory", "size(n)>0")
                + sequent("barred", "even(n)=TRUE", "n∈0‥1", "n&lt;1")));
  }

  @Test
  void jsonHasOneObjectForEachObligation() {
    Run run = Run.prove("--format", "json", folder);
    List<Map<String, Object>> objects = run.objects();
    assertThat(run).returns(1, Run::status).returns(FINDING, Run::err);
    assertThat(run.column("verdict")).containsExactly("proved", "refuted", "unknown", "unknown");
    assertThat(run.column("millis")).allMatch(millis -> (Double) millis > 0);
    assertThat(objects.get(0))
        .containsOnlyKeys(
            "project",
            "component",
            "obligation",
            "verdict",
            "millis",
            "hypotheses",
            "checked",
            "warnings")
        .containsEntry("project", "lift")
        .containsEntry("component", "m0")
        .containsEntry("obligation", "true\n\"one\"")
        .containsEntry("hypotheses", List.of("n>1"))
        .containsEntry("checked", true);
    assertThat(objects.get(1)).containsEntry("counterexample", Map.of("n", "1"));
    assertThat(objects.get(2).get("reason")).asString().contains("size", "Theory plug-in");
    assertThat(objects.get(3))
        .containsEntry("candidate", Map.of("n", "1"))
        .containsEntry("unchecked", List.of("even(n)=TRUE"))
        .doesNotContainKey("counterexample");
  }

  @Test
  void textExplainsWhatIsNotProvedAndEndsWithTable() {
    Run run = Run.prove(folder);
    assertThat(run.out().lines().map(line -> line.replaceAll(" +\\d+\\.\\d{3}$", "")))
        .startsWith("refuted: lift/m0/false", "  false when  n = 1", "  goal        n<1", "")
        .contains("unknown: lift/m0/barred", "  unchecked   even(n)=TRUE")
        .endsWith(
            "Component  Total  Proved  Refuted  Unknown  Seconds",
            "lift/m0        4       1        1        2",
            "",
            "4 obligations: 1 proved, 1 refuted, 2 unknown.");
    assertThat(run.err()).isEqualTo(FINDING);
  }

  @Test
  void verboseTextShowsProofsToo() {
    assertThat(Run.prove("--verbose", folder).out().lines())
        .startsWith("proved: lift/m0/true \"one\"", "  from        n>1");
  }

  @Test
  void progressIsDrawnOnTerminalAndThenErased() {
    Run run = Run.of(true, "prove", folder);
    assertThat(run.err()).contains("] 0/4").endsWith(" \r").doesNotContain(FINDING);
    assertThat(run.out()).doesNotContain("0/4");
    assertThat(Run.of(true, "prove", "--format=json", folder).err()).isEqualTo(FINDING);
  }

  @Test
  void junitFailsEveryTestThatIsNotProved() throws Exception {
    Run run = Run.prove("--format", "junit", folder);
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(run.out())));
    var path = XPathFactory.newDefaultInstance().newXPath();
    assertThat(run.status()).isEqualTo(1);
    assertThat(path.evaluate("/testsuites/testsuite[@name='lift/m0']/@tests", xml)).isEqualTo("4");
    assertThat(path.evaluate("/testsuites/@failures", xml)).isEqualTo("3");
    assertThat(path.evaluate("count(//failure[@type='unknown'])", xml)).isEqualTo("2");
    assertThat(path.evaluate("//testcase[@name='false']/failure[@type='refuted']", xml))
        .contains("n<1", "n = 1");
  }

  @Test
  void operatorsOfRodinsFontAreSpeltOut() {
    assertThat(Display.line("f" + (char) 0xE103 + "g∈S" + (char) 0xE102 + "T\n"))
        .isEqualTo("f<+g∈S<<->>T ");
  }
}
