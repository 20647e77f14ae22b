package org.setlog.eventb.files;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The machines and contexts of one folder. Threads may share it. */
public final class Project {
  /** A machine or context that has a file of obligations. */
  public record Component(Project project, String file) {
    public String name() {
      return FileNames.stem(file);
    }

    /** The same for two components exactly when they come from one file. */
    public String identity() {
      return project.folder.identify(file);
    }

    /** Reads the file; its predicates are parsed only when an obligation is loaded. */
    public List<Obligation> read() throws InputException {
      String location = project.folder.locate(file);
      try {
        return new ObligationReader(this, location).read(project.folder.read(file));
      } catch (IOException e) {
        throw new InputException(location, e);
      } catch (OutOfMemoryError e) {
        throw new InputException(location, "too large for Java's heap");
      }
    }
  }

  private final String name;
  private final String location;
  private final Folder folder;
  private final List<String> files;
  private final PredicateParser parser = new PredicateParser();
  private final Labels labels;

  Project(String name, String location, Folder folder, Collection<String> files) {
    this.name = name;
    this.location = location;
    this.folder = folder;
    this.files = files.stream().sorted().toList();
    this.labels = new Labels(folder);
  }

  /** The name of the folder. */
  public String name() {
    return name;
  }

  /** The path of the folder, for a message. */
  public String location() {
    return location;
  }

  /** The components that have a file of obligations, by name. */
  public List<Component> components() {
    return files.stream()
        .filter(file -> !FileNames.isSource(file))
        .map(file -> new Component(this, file))
        .toList();
  }

  /** The names of the machines and contexts whose obligations Rodin has not generated. */
  public List<String> unbuilt() {
    Set<String> built = components().stream().map(Component::name).collect(Collectors.toSet());
    return files.stream().map(FileNames::stem).filter(stem -> !built.contains(stem)).toList();
  }

  PredicateParser parser() {
    return parser;
  }

  Labels labels() {
    return labels;
  }
}
