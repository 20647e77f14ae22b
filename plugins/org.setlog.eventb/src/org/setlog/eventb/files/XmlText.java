package org.setlog.eventb.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes an XML file strictly. The JDK's parser could, but it reports a bad byte on standard error
 * and without its line, and lets some encodings replace it silently.
 */
final class XmlText {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
  private static final int DECLARATION_BYTES = 200;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private XmlText() {}

  /** The text without its byte-order mark. */
  static CharBuffer decode(byte[] bytes, String location) throws InputException {
    Charset charset = charset(bytes, location);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()));
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      int line = 1 + (int) text.chars().filter(character -> character == '\n').count();
      throw new InputException(location, line, "not valid " + charset.name() + " text");
    }
    if (text.hasRemaining() && text.get(0) == BYTE_ORDER_MARK) {
      text.position(1);
    }
    return text;
  }

  private static Charset charset(byte[] bytes, String location) throws InputException {
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, '<', 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0, '<')) {
      return StandardCharsets.UTF_16BE;
    }
    int length = Math.min(bytes.length, DECLARATION_BYTES);
    Matcher declared =
        DECLARATION.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    if (!declared.lookingAt()) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new InputException(location, 1, "unknown encoding " + declared.group(1));
    }
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
