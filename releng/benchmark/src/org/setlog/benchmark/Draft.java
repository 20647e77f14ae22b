package org.setlog.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A generated obligation over the carrier set {@code S#}. Every identifier ends in {@code #}, which
 * stands for a suffix, so that no copy can reuse the work on another.
 */
final class Draft {
  private static final String PREFIX = "org.eventb.core.";

  private final Map<String, String> types = new LinkedHashMap<>(Map.of("S#", "ℙ(S#)"));
  private final List<String> hypotheses = new ArrayList<>();
  private String goal = "⊥";

  Draft declare(String type, String... identifiers) {
    for (String identifier : identifiers) {
      types.put(identifier, type);
    }
    return this;
  }

  Draft assume(String... predicates) {
    hypotheses.addAll(List.of(predicates));
    return this;
  }

  Draft show(String predicate) {
    goal = predicate;
    return this;
  }

  /** Writes a file with this one obligation, in which no hypothesis is selected. */
  void write(Path file, String suffix) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, "poFile", "file");
      open(xml, "poSequent", "goal/THM");
      open(xml, "poPredicateSet", "SEQHYP");
      for (Map.Entry<String, String> identifier : types.entrySet()) {
        String type = identifier.getValue().replace("#", suffix);
        leaf(xml, "poIdentifier", identifier.getKey().replace("#", suffix), "type", type);
      }
      for (int i = 0; i < hypotheses.size(); i++) {
        leaf(xml, "poPredicate", "PRD" + i, "predicate", hypotheses.get(i).replace("#", suffix));
      }
      xml.writeEndElement();
      leaf(xml, "poPredicate", "GOAL", "predicate", goal.replace("#", suffix));
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private static void leaf(
      XMLStreamWriter xml, String element, String name, String attribute, String value)
      throws XMLStreamException {
    open(xml, element, name);
    xml.writeAttribute(PREFIX + attribute, value);
    xml.writeEndElement();
  }

  private static void open(XMLStreamWriter xml, String element, String name)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(PREFIX + element);
    xml.writeAttribute("name", name);
  }
}
