package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The labels and formulas that the user wrote in a project's machines and contexts, read on demand.
 */
final class Labels {
  /**
   * An element of a machine or a context.
   *
   * @param text such as {@code inv3}; empty for a variant that has none
   * @param formula empty for an event
   */
  record Label(String component, String text, String formula, boolean theorem) {}

  private static final String LABEL = XmlCursor.PREFIX + "label";

  /** The guards, actions and witnesses of an event are the deepest elements with a label. */
  private static final int DEEPEST = 2;

  private final Folder folder;
  private final Map<String, Map<List<String>, Label>> byFile = new ConcurrentHashMap<>();
  private final Map<String, Optional<Label>> bySource = new ConcurrentHashMap<>();

  Labels(Folder folder) {
    this.folder = folder;
  }

  /** Empty if the source file is missing or damaged, which does not stand in a proof's way. */
  Optional<Label> of(String source) {
    return bySource.computeIfAbsent(source, this::find);
  }

  private Optional<Label> find(String source) {
    Handle handle = Handle.parse(source);
    return Optional.ofNullable(allIn(handle.file()).get(handle.names()));
  }

  /** By the names on the way down to each, in the order of the file. */
  Map<List<String>, Label> allIn(String file) {
    return FileNames.isSource(file) ? byFile.computeIfAbsent(file, this::read) : Map.of();
  }

  private Map<List<String>, Label> read(String file) {
    try {
      return folder.parse(
          file,
          xml -> {
            Map<List<String>, Label> labels = new LinkedHashMap<>();
            if (xml.nextChild()) {
              collect(xml, FileNames.stem(file), new ArrayList<>(), labels);
            }
            return labels;
          });
    } catch (InputException e) {
      return Map.of();
    }
  }

  private static void collect(
      XmlCursor xml, String component, List<String> path, Map<List<String>, Label> labels)
      throws InputException {
    while (xml.nextChild()) {
      path.add(String.valueOf(xml.optional("name")));
      String label = xml.optional(LABEL);
      Optional<String> formula =
          Stream.of("predicate", "assignment", "expression")
              .flatMap(name -> Stream.ofNullable(xml.optional(XmlCursor.PREFIX + name)))
              .findFirst();
      if (label != null || formula.isPresent()) {
        boolean theorem = "true".equals(xml.optional(XmlCursor.PREFIX + "theorem"));
        labels.put(
            List.copyOf(path),
            new Label(
                component, Objects.requireNonNullElse(label, ""), formula.orElse(""), theorem));
      }
      if (path.size() < DEEPEST) {
        collect(xml, component, path, labels);
      } else {
        xml.leave();
      }
      path.remove(path.size() - 1);
    }
  }
}
