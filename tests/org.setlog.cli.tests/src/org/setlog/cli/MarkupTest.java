package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.eventb.files.Samples.bpo;
import static org.setlog.eventb.files.Samples.sequent;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setlog.eventb.files.Samples;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** The HTML report, and that a model's text stays text in HTML and XML. */
class MarkupTest {
  private static final String MARKUP = "<u title=\"a\">b</u>&amp;]]>";
  private static final String ESCAPED = "&lt;u title=&quot;a&quot;&gt;b&lt;/u&gt;&amp;amp;]]&gt;";

  @TempDir private Path folder;

  /** The markup is the name of three obligations and the label of their hypothesis. */
  @BeforeEach
  void writeProject() throws IOException {
    String source = "name=\"P0\" ~source=\"/p/m.bum|~machineFile#m|~invariant#i\"";
    String sequents =
        sequent(ESCAPED + "1", "n>1", "n>0")
            + sequent(ESCAPED + "2", "n>1", "n &lt; 0")
            + sequent(ESCAPED + "3", "even(n)=TRUE", "n>0");
    Samples.write(folder.resolve("p&amp;q/m.bpo"), bpo(sequents.replace("name=\"P0\"", source)));
    Samples.write(
        folder.resolve("p&amp;q/m.bum"),
        Samples.xml(
            "<~machineFile><~invariant name=\"i\" ~label=\"" + ESCAPED + "\"/></~machineFile>"));
  }

  @Test
  void htmlEscapesNamesAndLabels() {
    Run run = Run.prove("--format=html", folder);
    assertThat(run.status()).isOne();
    assertThat(run.err()).hasLineCount(1).startsWith("setlog: false obligation: ");
    assertThat(run.out())
        .doesNotContain("<u ", "</u>", "n < 0")
        .contains("<title>Setlog: p&amp;amp;q</title>", "<td>" + ESCAPED + "</td>", "n &lt; 0")
        .contains("Only a candidate", "<li><code>" + ESCAPED + "</code></li>");
  }

  @Test
  void junitKeepsNamesAndLabelsAsText() throws Exception {
    String out = Run.prove("--format=junit", folder).out();
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(out)));
    assertThat(xml.getElementsByTagName("u").getLength()).isZero();
    var proved = xml.getElementsByTagName("testcase").item(0);
    assertThat(proved.getAttributes().getNamedItem("name").getNodeValue()).isEqualTo(MARKUP + "1");
    assertThat(proved.getTextContent()).contains(MARKUP);
  }

  @Test
  void htmlIsSelfContainedAndDrawsTheEvent() {
    assertThat(Run.prove("--format=html", "../../examples/landing-gear-faulty").out())
        .startsWith("<!DOCTYPE html>")
        .contains(
            "prefers-color-scheme: dark",
            "Before and after the event",
            "Event parameters",
            "<svg ",
            "<tr class=\"changed\">",
            "gear_ret_p&lt;+")
        .doesNotContain("<script", "<link", "src=", "url(", "http")
        .doesNotContainPattern("\\p{Co}");
  }
}
