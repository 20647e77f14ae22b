package org.setlog.eventb.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setlog.eventb.model.Machine;
import org.setlog.eventb.model.Source;

/** The machines and contexts of one folder. Threads may share it. */
public final class Project {
  /** A machine or context that has a file of obligations. */
  public record Component(Project project, String file) {
    public String name() {
      return FileNames.stem(file);
    }

    /** Reads the file; its predicates are parsed only when an obligation is loaded. */
    public List<Obligation> read() throws InputException {
      return contents().obligations();
    }

    /** The same, with what the obligations assume. */
    public Contents contents() throws InputException {
      return project.folder.parse(file, xml -> new ObligationReader(this).read(xml));
    }

    /** Its part of {@link Project#faults}. */
    public List<InputException> faults() {
      return project.parser.faults(location()::equals);
    }

    /** The path of the file, for a message. */
    public String location() {
      return project.folder.locate(file);
    }
  }

  /** A checkout or a copy writes files in any order, and a zip rounds times to two seconds. */
  private static final long SAME_TIME_MILLIS = 2000;

  private final Map<String, Optional<CheckedFile>> checked = new ConcurrentHashMap<>();
  private final Map<String, Machine> machines = new ConcurrentHashMap<>();
  private final String name;
  private final Folder folder;
  private final List<String> files;
  private final PredicateParser parser = new PredicateParser();
  private final Labels labels;

  Project(String name, Folder folder, Collection<String> files) {
    this.name = name;
    this.folder = folder;
    this.files = files.stream().filter(Project::namesComponent).toList();
    this.labels = new Labels(folder);
  }

  /** Whether the folder holds a project. */
  static boolean isIn(Folder folder) {
    return folder.names().stream().anyMatch(Project::namesComponent);
  }

  private static boolean namesComponent(String file) {
    return FileNames.isObligations(file) || FileNames.isSource(file);
  }

  /** The name of the folder. */
  public String name() {
    return name;
  }

  /** The path of the folder, for a message. */
  public String location() {
    return folder.location();
  }

  /** The components that have a file of obligations, by name. */
  public List<Component> components() {
    return files.stream()
        .filter(file -> !FileNames.isSource(file))
        .map(file -> new Component(this, file))
        .toList();
  }

  /** The component of this name; reading it fails if it has no file of obligations. */
  public Component component(String component) {
    return new Component(this, FileNames.canonical(component + FileNames.OBLIGATIONS));
  }

  /**
   * The ill-typed predicates among those that have been parsed so far, by file and line. No
   * obligation has used them.
   */
  public List<InputException> faults() {
    return parser.faults(file -> true);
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

  /**
   * Copies the machines and contexts of the folder, and nothing that Rodin has generated.
   *
   * @return why some were left out
   */
  public List<InputException> copySourcesTo(Path target) throws IOException {
    List<InputException> refused = new ArrayList<>();
    for (String file : folder.names().stream().filter(FileNames::isSource).toList()) {
      try {
        copy(file, target);
      } catch (InputException e) {
        refused.add(e);
      }
    }
    return refused;
  }

  private void copy(String file, Path target) throws IOException, InputException {
    // In an archive a name can be anything, and Windows takes C:m.bum for a path.
    if (file.chars().anyMatch(c -> "/\\:".indexOf(c) >= 0 || Character.isISOControl(c))) {
      throw new InputException(folder.locate(file), "is no name for a machine or a context");
    }
    byte[] content = folder.read(file);
    // Rodin's reader might follow the entities of a document type.
    new XmlCursor(content, folder.locate(file)).leave();
    Files.write(target.resolve(file), content, StandardOpenOption.CREATE_NEW);
  }

  /** The names of the machines that Rodin has checked. */
  public List<String> machines() {
    return folder.names().stream()
        .filter(file -> file.endsWith(FileNames.CHECKED_MACHINE))
        .map(FileNames::stem)
        .sorted()
        .toList();
  }

  /** The names of the checked machines that no other refines. */
  public List<String> mostRefined() throws InputException {
    Map<String, CheckedFile.Link> links = new TreeMap<>();
    for (String machine : machines()) {
      CheckedFile.of(folder, machine).abstraction().ifPresent(link -> links.put(machine, link));
    }
    List<String> last = new ArrayList<>(machines());
    for (Map.Entry<String, CheckedFile.Link> start : links.entrySet()) {
      last.remove(start.getValue().target());
      Set<String> way = new LinkedHashSet<>(List.of(start.getKey()));
      CheckedFile.Link link = start.getValue();
      while (link != null && way.add(link.target())) {
        link = links.get(link.target());
      }
      if (link != null && link.target().equals(start.getKey())) {
        String circle = String.join(" refines ", way) + " refines " + link.target();
        throw new InputException(link.place(), "the refinements form a circle: " + circle);
      }
    }
    return last;
  }

  /** Reads a checked machine. */
  public Machine machine(String machine) throws InputException {
    String wanted = FileNames.composed(machine);
    Machine known = machines.get(wanted);
    if (known == null) {
      requireChecked(wanted);
      known = CheckedFile.of(folder, wanted).machine();
      machines.put(wanted, known);
    }
    return known;
  }

  private void requireChecked(String machine) throws InputException {
    List<String> known = machines();
    if (known.contains(machine)) {
      return;
    }
    if (includes(machine) && !files.contains(machine + ".buc")) {
      throw new InputException(
          location(), machine + " has no checked file: build the project in Rodin first");
    }
    String others = known.isEmpty() ? "" : "; it has " + String.join(", ", known);
    throw new InputException(location(), "has no checked machine " + machine + others);
  }

  /** A file that is missing or damaged says nothing, which only makes an explanation poorer. */
  Optional<CheckedFile> checked(String machine) {
    return checked.computeIfAbsent(machine, this::checkedIfSound);
  }

  /**
   * Whether the component's checked file, if it can be read, says that Rodin left something out.
   */
  boolean isMarkedInaccurate(String component) {
    try {
      String machine = component + FileNames.CHECKED_MACHINE;
      return folder.parse(
          folder.names().contains(machine) ? machine : component + FileNames.CHECKED_CONTEXT,
          xml -> {
            boolean marked = xml.nextChild() && xml.isInaccurate();
            while (!marked && xml.nextChild()) {
              marked = xml.isInaccurate();
              xml.leave();
            }
            return marked;
          });
    } catch (InputException e) {
      return false;
    }
  }

  /** The whole file in which the user wrote the component, if it is there. */
  public Optional<Source> sourceOf(String component) {
    return Stream.of(component + ".bum", component + ".buc")
        .filter(folder.names()::contains)
        .findFirst()
        .map(file -> new Source(file, ""));
  }

  private Optional<CheckedFile> checkedIfSound(String machine) {
    try {
      return Optional.of(CheckedFile.of(folder, machine));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  PredicateParser parser() {
    return parser;
  }

  Labels labels() {
    return labels;
  }
}
