package org.setlog.eventb.files;

import java.nio.charset.CharacterCodingException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of one of Rodin's files, which keep all their data in attributes. */
final class XmlCursor {
  static final String PREFIX = "org.eventb.core.";

  /** What the JDK puts between its own account of the place and the cause. */
  private static final String CAUSE_MARK = "Message: ";

  private static final int DEEPEST = 256;

  private final String location;
  private final XmlText text;
  private final XMLStreamReader reader;
  private int depth;

  XmlCursor(byte[] content, String location) throws InputException {
    this.location = location;
    text = new XmlText(content, location);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Every "&lt;" counts against these limits, and without a DTD no entity can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      reader = factory.createXMLStreamReader(text.open());
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Enters the next child of the current element, or leaves that element if it has no more. */
  boolean nextChild() throws InputException {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > DEEPEST) {
            throw error("elements nest more than " + DEEPEST + " deep");
          }
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          return false;
        }
        if (event == XMLStreamConstants.DTD) {
          throw error("a document type (DOCTYPE) is not accepted; Rodin writes none");
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Leaves the current element, passing over its remaining children. */
  void leave() throws InputException {
    int open = 1;
    while (open > 0) {
      open += nextChild() ? 1 : -1;
    }
  }

  String element() {
    return reader.getLocalName();
  }

  @Nullable String optional(String attribute) {
    return reader.getAttributeValue(null, attribute);
  }

  String required(String attribute) throws InputException {
    String value = optional(attribute);
    if (value == null) {
      throw error(element() + " has no attribute " + attribute);
    }
    return value;
  }

  /** Whether Rodin marks the element as resting on a model from which it left out errors. */
  boolean isInaccurate() {
    return "false".equals(optional(PREFIX + "accurate"));
  }

  String location() {
    return location;
  }

  InputException error(String cause) {
    return new InputException(location, line(), cause);
  }

  int line() {
    return reader.getLocation().getLineNumber();
  }

  private InputException malformed(XMLStreamException failure) {
    String message = String.valueOf(failure.getMessage());
    int mark = message.indexOf(CAUSE_MARK);
    String cause = mark < 0 ? message : message.substring(mark + CAUSE_MARK.length());
    Location place = failure.getLocation();
    // The parser reads ahead, so it does not know the place of a byte that cannot be decoded.
    boolean undecodable = failure.getNestedException() instanceof CharacterCodingException;
    return text.diagnose(
        undecodable || place == null ? Integer.MAX_VALUE : place.getLineNumber(), cause);
  }
}
