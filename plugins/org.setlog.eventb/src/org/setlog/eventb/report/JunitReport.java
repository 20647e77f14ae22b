package org.setlog.eventb.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.setlog.eventb.Texts;
import org.setlog.eventb.findings.Finding;

/**
 * JUnit's XML: a suite for each component, a test that fails unless the goal is proved, and one
 * that fails for each other finding.
 */
final class JunitReport implements Report {
  private static final int LONGEST_NAME = 120;

  private final Writer out;
  private final Map<String, Suite> suites = new LinkedHashMap<>();

  private record Suite(List<Result> results, List<Finding> findings) {
    Suite() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  JunitReport(Writer out) {
    this.out = out;
  }

  @Override
  public void add(List<Result> alike) {
    suite(alike.get(0).qualifiedComponent()).results().addAll(alike);
  }

  @Override
  public void conclude(List<Finding> findings) {
    findings.forEach(
        finding ->
            suite(finding.subject().isEmpty() ? "input" : finding.subject())
                .findings()
                .add(finding));
  }

  private Suite suite(String name) {
    return suites.computeIfAbsent(name, key -> new Suite());
  }

  @Override
  public void finish() throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, 0, "testsuites");
      counts(xml, "setlog", suites.values());
      for (Map.Entry<String, Suite> suite : suites.entrySet()) {
        suite(xml, suite.getKey(), suite.getValue());
      }
      close(xml, 0);
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void suite(XMLStreamWriter xml, String name, Suite suite)
      throws XMLStreamException {
    open(xml, 1, "testsuite");
    counts(xml, name, List.of(suite));
    for (Result result : suite.results()) {
      test(xml, result);
    }
    for (Finding finding : suite.findings()) {
      test(xml, name, finding);
    }
    close(xml, 1);
  }

  private static void test(XMLStreamWriter xml, String suite, Finding finding)
      throws XMLStreamException {
    open(xml, 2, "testcase");
    xml.writeAttribute("classname", Display.line(suite.replace('/', '.')));
    // A CI server tells tests apart by their names.
    xml.writeAttribute(
        "name",
        Display.line(Texts.cut(finding.kind().title() + ": " + finding.message(), LONGEST_NAME)));
    xml.writeAttribute("time", Tally.NONE.seconds());
    open(xml, 3, isError(finding) ? "error" : "failure");
    xml.writeAttribute("type", finding.kind().title());
    xml.writeAttribute("message", Display.line(finding.message()));
    xml.writeEndElement();
    close(xml, 2);
  }

  private static boolean isError(Finding finding) {
    return finding.kind() == Finding.Kind.INCOMPLETE_COMPONENT;
  }

  private static void test(XMLStreamWriter xml, Result result) throws XMLStreamException {
    open(xml, 2, "testcase");
    xml.writeAttribute("classname", Display.line(result.project() + "." + result.component()));
    xml.writeAttribute("name", Display.line(result.obligation()));
    xml.writeAttribute("time", Tally.of(result).seconds());
    Answer answer = result.answer();
    if (answer instanceof Answer.Proved) {
      open(xml, 3, "system-out");
    } else {
      open(xml, 3, "failure");
      xml.writeAttribute("type", answer.verdict());
      String message =
          answer instanceof Answer.Unknown unknown ? unknown.reason() : "the goal can be false";
      xml.writeAttribute("message", Display.line(message));
    }
    xml.writeCharacters(String.join("\n", Details.of(List.of(result), true)));
    xml.writeEndElement();
    close(xml, 2);
  }

  private static void counts(XMLStreamWriter xml, String name, Collection<Suite> suites)
      throws XMLStreamException {
    Tally tally =
        suites.stream()
            .flatMap(suite -> suite.results().stream())
            .map(Tally::of)
            .reduce(Tally.NONE, Tally::plus);
    List<Finding> findings = suites.stream().flatMap(suite -> suite.findings().stream()).toList();
    long errors = findings.stream().filter(JunitReport::isError).count();
    xml.writeAttribute("name", Display.line(name));
    xml.writeAttribute("tests", String.valueOf(tally.total() + findings.size()));
    xml.writeAttribute(
        "failures", String.valueOf(tally.total() - tally.proved() + findings.size() - errors));
    xml.writeAttribute("errors", String.valueOf(errors));
    xml.writeAttribute("time", tally.seconds());
  }

  private static void open(XMLStreamWriter xml, int depth, String element)
      throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private static void close(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
