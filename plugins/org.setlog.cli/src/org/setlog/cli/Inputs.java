package org.setlog.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.files.Contents;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.files.Projects;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.report.Display;

/**
 * Turns the paths of the command line into tasks. It reports bad input and goes on with the rest.
 */
final class Inputs {
  private static final String HOW_TO_BUILD =
      "Rodin writes the .bpo files when it builds a project: open the project in Rodin and choose"
          + " Project > Clean, or give --rodin DIR";

  private record Reading(Component component, Future<ComponentWork.Chosen> result) {}

  private final Terminal terminal;
  private final List<Glob> only;
  private final @Nullable RodinBuilder rodin;
  private final List<Finding> findings = new ArrayList<>();
  private boolean failed;

  Inputs(Terminal terminal, List<Glob> only, @Nullable RodinBuilder rodin) {
    this.rodin = rodin;
    this.terminal = terminal;
    this.only = only;
  }

  List<ComponentWork.Chosen> read(List<String> paths, ExecutorService workers)
      throws InterruptedException, ExecutionException {
    Map<Project, List<Reading>> projects = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (String path : paths) {
      for (Project project : projectsAt(path)) {
        if (!seen.add(project.identity())) {
          continue;
        }
        for (Component component : componentsOf(project)) {
          if (seen.add(project.identify(component.file()))) {

            projects
                .computeIfAbsent(project, key -> new ArrayList<>())
                .add(new Reading(component, workers.submit(() -> read(project, component))));
          }
        }
      }
    }
    List<ComponentWork.Chosen> chosen = new ArrayList<>();
    List<Project> empty = new ArrayList<>();
    for (Map.Entry<Project, List<Reading>> project : projects.entrySet()) {
      if (collect(project.getValue(), chosen)) {
        empty.add(project.getKey());
      }
    }
    reportEmpty(empty, empty.size() == projects.size());
    if (!failed) {
      List<Task> tasks = chosen.stream().flatMap(one -> one.tasks().stream()).toList();
      only.stream()
          .filter(glob -> tasks.stream().noneMatch(task -> selects(glob, task.obligation())))
          .forEach(glob -> fail("no obligation matches --only '" + glob + "'"));
    }
    return chosen;
  }

  private ComponentWork.Chosen read(Project project, Component component) throws InputException {
    long start = System.nanoTime();
    Contents contents = component.contents();
    List<Obligation> chosen = contents.obligations().stream().filter(this::isChosen).toList();
    long share = (System.nanoTime() - start) / Math.max(1, chosen.size());
    return new ComponentWork.Chosen(
        contents, chosen.stream().map(one -> new Task(project, one, share)).toList());
  }

  /**
   * Adds the components of one project, and says whether its files are sound but hold no
   * obligation.
   */
  private boolean collect(List<Reading> readings, List<ComponentWork.Chosen> components)
      throws InterruptedException, ExecutionException {
    boolean empty = true;
    for (Reading reading : readings) {
      try {
        ComponentWork.Chosen chosen = reading.result().get();
        if (only.isEmpty() || !chosen.tasks().isEmpty()) {
          components.add(chosen);
        }
        empty &= chosen.contents().obligations().isEmpty();
      } catch (ExecutionException e) {
        if (!(e.getCause() instanceof InputException bad)) {
          throw e;
        }
        findings.add(fail(reading.component(), bad));
        empty = false;
      }
    }
    return empty;
  }

  /** A run with nothing to prove must not pass for a success. */
  private void reportEmpty(List<Project> empty, boolean nothingElse) {
    for (Project project : empty) {
      String message = project.location() + ": no obligation in the .bpo files. " + HOW_TO_BUILD;
      if (nothingElse) {
        fail(message);
      } else {
        terminal.complain("warning: " + message);
        findings.add(Finding.incomplete(project, "", "there is no obligation in its .bpo files"));
      }
    }
  }

  /** Reports the ill-typed predicates, which show only once the tasks have parsed them. */
  List<Finding> reportFaults(Component component) {
    List<Finding> faults = new ArrayList<>();
    component.faults().forEach(fault -> faults.add(fail(component, fault)));
    return faults;
  }

  /** What could not be read, or is missing. Each has had its message. */
  List<Finding> findings() {
    return findings;
  }

  /** Whether some input was bad. */
  boolean failed() {
    return failed;
  }

  private List<Project> projectsAt(String path) {
    try {
      if (!path.isEmpty()) {
        return Projects.at(Path.of(path), fault -> fail(String.valueOf(fault.getMessage())));
      }
      fail("a PATH is empty");
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      fail(path + ": not a path in this system and locale: " + e.getReason());
    }
    return List.of();
  }

  /** Those of a freshly built copy, if the project needs one and there is a Rodin. */
  private List<Component> componentsOf(Project project) throws InterruptedException {
    RodinBuilder builder = rodin;
    if (builder == null || project.unbuilt().isEmpty() && project.outOfDate().isEmpty()) {
      reportUnbuilt(project);
      return project.components();
    }
    try {
      RodinBuilder.Built built = builder.build(project);
      Project copy = Projects.at(built.folder()).get(0);
      if (!built.sound()) {
        fail(project.location() + ": Rodin reports errors, so obligations may be missing");
      } else if (!copy.unbuilt().isEmpty()) {
        fail(project.location() + ": Rodin wrote no .bpo file for " + Display.few(copy.unbuilt()));
      }
      return copy.components().stream().filter(one -> project.includes(one.name())).toList();
    } catch (IOException | InputException | InvalidPathException e) {
      fail(project.location() + ": cannot be built: " + e.getMessage());
      return List.of();
    }
  }

  private void reportUnbuilt(Project project) {
    if (project.components().isEmpty()) {
      fail(project.location() + ": no .bpo file. " + HOW_TO_BUILD);
    } else if (!project.unbuilt().isEmpty()) {
      String names = Display.few(project.unbuilt());
      terminal.complain(
          "warning: " + project.location() + ": no .bpo file for " + names + ". " + HOW_TO_BUILD);
      project.unbuilt().forEach(component -> findings.add(Finding.unbuilt(project, component)));
    }
    List<String> old = project.outOfDate();
    if (!old.isEmpty()) {
      terminal.complain(
          "warning: %s: the .bpo file is older than the model for %s, so the results may be out of date. %s"
              .formatted(project.location(), Display.few(old), HOW_TO_BUILD));
    }
  }

  private boolean isChosen(Obligation obligation) {
    return only.isEmpty() || only.stream().anyMatch(glob -> selects(glob, obligation));
  }

  private static boolean selects(Glob glob, Obligation obligation) {
    Component component = obligation.component();
    return glob.selects(component.project().name(), component.name(), obligation.name());
  }

  private void fail(String message) {
    failed = true;
    terminal.complain(message);
    findings.add(Finding.incomplete(message));
  }

  private Finding fail(Component component, InputException fault) {
    String message = String.valueOf(fault.getMessage());
    failed = true;
    terminal.complain(message);
    return Finding.incomplete(component.project(), component.name(), message);
  }
}
