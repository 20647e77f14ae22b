package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An element of a checked file. Its kind and its attributes are named without Rodin's prefix. */
record Element(
    String location,
    int line,
    String kind,
    Map<String, String> attributes,
    List<Element> children) {
  private static final List<String> KEPT =
      List.of(
          "label",
          "type",
          "predicate",
          "assignment",
          "expression",
          "theorem",
          "concrete",
          "accurate",
          "source",
          "scTarget");

  /** The file, an event or a context, and their parts: other plug-ins' data may lie deeper. */
  private static final int LEVELS = 3;

  /** The root of a file, which must be of the given kind. */
  static Element root(XmlCursor xml, String kind) throws InputException {
    if (!xml.nextChild() || !xml.element().equals(XmlCursor.PREFIX + kind)) {
      throw xml.error("its root is not " + XmlCursor.PREFIX + kind);
    }
    Element root = read(xml, LEVELS);
    xml.leave();
    return root;
  }

  private static Element read(XmlCursor xml, int levels) throws InputException {
    Map<String, String> attributes = new HashMap<>();
    String name = xml.optional("name");
    if (name != null) {
      attributes.put("name", name);
    }
    for (String attribute : KEPT) {
      String value = xml.optional(XmlCursor.PREFIX + attribute);
      if (value != null) {
        attributes.put(attribute, value);
      }
    }
    String kind = xml.element().replace(XmlCursor.PREFIX, "");
    Element element = new Element(xml.location(), xml.line(), kind, attributes, new ArrayList<>());
    if (levels == 1) {
      xml.leave();
    } else {
      while (xml.nextChild()) {
        element.children.add(read(xml, levels - 1));
      }
    }
    return element;
  }

  List<Element> all(String childKind) {
    return children.stream().filter(child -> child.kind.equals(childKind)).toList();
  }

  String get(String attribute) throws InputException {
    String value = attributes.get(attribute);
    if (value == null) {
      throw error(kind + " has no attribute " + attribute);
    }
    return value;
  }

  boolean has(String attribute, String value) {
    return value.equals(attributes.get(attribute));
  }

  InputException error(String cause) {
    return new InputException(location, line, cause);
  }

  String label() {
    return attributes.getOrDefault("label", "");
  }

  /** Its predicate, assignment or expression; else empty. */
  String formula() {
    return attributes.getOrDefault(
        "predicate",
        attributes.getOrDefault("assignment", attributes.getOrDefault("expression", "")));
  }

  /** The reference to the element that the user wrote. */
  Optional<String> source() {
    return Optional.ofNullable(attributes.get("source"));
  }

  /** This element and all below it. */
  Stream<Element> flattened() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Element::flattened));
  }
}
