package org.setlog.eventb.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The machines and contexts of one folder. Threads may share it. */
public final class Project {
  /** A machine or context that has a file of obligations. */
  public record Component(Project project, String file) {
    public String name() {
      return FileNames.stem(file);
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

  /** A checkout or a copy writes files in any order, and a zip rounds times to two seconds. */
  private static final long SAME_TIME_MILLIS = 2000;

  private final Map<String, CheckedMachine> machines = new ConcurrentHashMap<>();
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

  /** The names of the components whose machine or context was changed after their obligations. */
  public List<String> outOfDate() {
    return components().stream()
        .filter(
            component -> {
              long changed =
                  Math.max(
                      folder.modified(component.name() + ".bum"),
                      folder.modified(component.name() + ".buc"));
              return changed - folder.modified(component.file()) > SAME_TIME_MILLIS;
            })
        .map(Component::name)
        .toList();
  }

  /** Whether the path that led here stood for this machine or context. */
  public boolean includes(String component) {
    return files.stream().map(FileNames::stem).anyMatch(component::equals);
  }

  /** The same for two projects exactly when they are the same files of one folder. */
  public String identity() {
    return folder.identify("") + files;
  }

  /** The path of one of the folder's files, the same however the user spelt it. */
  public String identify(String file) {
    return folder.identify(file);
  }

  /** Copies every machine and context of the folder, and nothing that Rodin has generated. */
  public void copySourcesTo(Path target) throws IOException {
    for (String file : folder.list()) {
      if (FileNames.isSource(file) && !FileNames.isHidden(file)) {
        Files.write(target.resolve(file), folder.read(file));
      }
    }
  }

  CheckedMachine checked(Component component) {
    return machines.computeIfAbsent(
        component.name() + FileNames.CHECKED_MACHINE, file -> CheckedMachine.read(folder, file));
  }

  PredicateParser parser() {
    return parser;
  }

  Labels labels() {
    return labels;
  }
}
