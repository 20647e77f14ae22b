package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.List;
import org.setlog.eventb.model.Source;

/**
 * Rodin's reference to an element: {@code /project/file|type#root|type#name|…}. The project is
 * dropped, since a folder may have been renamed.
 *
 * @param file the name of the file
 * @param names the names of the elements on the way down, without the root's; no two children of an
 *     element share a name
 * @param path the text that follows the file
 */
record Handle(String file, List<String> names, String path) {
  static Handle parse(String text) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean escaped = false;
    String path = "";
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (escaped) {
        part.append(character);
        escaped = false;
      } else if (character == '\\') {
        escaped = true;
      } else if (character == '|') {
        path = parts.isEmpty() ? text.substring(i) : path;
        parts.add(part.toString());
        part.setLength(0);
      } else if (character == '#' || character == '/' && parts.isEmpty()) {
        part.setLength(0);
      } else {
        part.append(character);
      }
    }
    parts.add(part.toString());
    return new Handle(
        FileNames.canonical(parts.get(0)),
        List.copyOf(parts.subList(Math.min(2, parts.size()), parts.size())),
        path);
  }

  /** The machine or context. */
  String component() {
    return FileNames.stem(file);
  }

  Source source() {
    return new Source(file, path);
  }

  boolean isInEvent() {
    return !names.isEmpty() && path.contains("|" + XmlCursor.PREFIX + "event#");
  }

  /** Whatever the two call their project. */
  boolean isSame(Handle other) {
    return file.equals(other.file) && names.equals(other.names);
  }
}
