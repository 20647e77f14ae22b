package org.setlog.rodin.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eventb.core.IPSStatus;

/** The latest result of each component that has been checked. Threads may share it. */
public final class Results {
  private static final Map<IProject, Map<String, ComponentResult>> PROJECTS =
      new ConcurrentHashMap<>();
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private Results() {}

  /** By project, and then by name. */
  public static List<ComponentResult> all() {
    return PROJECTS.entrySet().stream()
        .sorted(Comparator.comparing(project -> project.getKey().getName()))
        .flatMap(project -> project.getValue().values().stream())
        .toList();
  }

  public static Optional<OpenObligation> of(IPSStatus obligation) {
    return Optional.ofNullable(PROJECTS.get(obligation.getResource().getProject()))
        .map(components -> components.get(obligation.getRoot().getElementName()))
        .stream()
        .flatMap(component -> component.open().stream())
        .filter(open -> open.status().equals(obligation))
        .findFirst();
  }

  public static boolean knows(IProject project) {
    return PROJECTS.containsKey(project);
  }

  /** It is called on any thread, whenever a result changes or the checking starts or ends. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  static void put(ComponentResult result) {
    if (!result.equals(componentsOf(result.project()).put(result.name(), result))) {
      announce();
    }
  }

  static void retain(IProject project, Set<String> components) {
    if (componentsOf(project).keySet().retainAll(components)) {
      announce();
    }
  }

  static void forget(IProject project) {
    if (PROJECTS.remove(project) != null) {
      announce();
    }
  }

  static void announce() {
    LISTENERS.forEach(Runnable::run);
  }

  private static Map<String, ComponentResult> componentsOf(IProject project) {
    return PROJECTS.computeIfAbsent(project, key -> new ConcurrentSkipListMap<>());
  }
}
