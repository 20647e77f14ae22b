package org.setlog.rodin.review;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.findings.Clashes;
import org.setlog.eventb.findings.Finding;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.workspace.Builds;
import org.setlog.rodin.workspace.ProjectFiles;

/**
 * Checks what has changed in one project. What is quick comes first in all its components, so that
 * a false obligation does not wait for the hard ones. One thread uses it.
 */
final class ProjectReview {
  /** Most obligations are decided in this time, even by a Rodin that has just started. */
  private static final Duration QUICK = Duration.ofMillis(250);

  /** A component whose review ran to its end, and the state of its files at the time. */
  private record Done(List<Long> model, List<Long> statuses) {}

  private record Contradictions(List<Long> model, List<Finding> findings) {}

  private final IProject project;
  private final Map<String, Done> done = new HashMap<>();

  /** They outlast a review that is cut short, or its markers would come and go. */
  private final Map<String, Contradictions> contradictions = new HashMap<>();

  /** Components on which Prove with setlog has something new to say. Any thread may add to it. */
  private final Set<String> touched = ConcurrentHashMap.newKeySet();

  ProjectReview(IProject project) {
    this.project = project;
  }

  void touch(String component) {
    touched.add(component);
  }

  /**
   * @param giveWay called before each long search
   * @throws OperationCanceledException on Cancel; the next run takes up the rest
   */
  void run(Verdicts verdicts, Clashes clashes, BooleanSupplier cancelled, Runnable giveWay)
      throws CoreException {
    Builds.await(project, cancelled);
    Project files = ProjectFiles.of(project).orElse(null);
    Set<String> names = files == null ? Set.of() : componentsOf(files);
    Results.retain(project, names);
    done.keySet().retainAll(names);
    if (files == null) {
      return;
    }
    // Rodin's checker removes our markers whenever it runs, even if it changes nothing.
    for (ComponentResult result : Results.all()) {
      if (result.project().equals(project) && isCurrent(result.name())) {
        ComponentReview.mark(result, files);
      }
    }
    ComponentReview.Context context =
        new ComponentReview.Context(project, files, verdicts, clashes, cancelled);
    boolean proving = SetlogPreferences.isOn(SetlogPreferences.BACKGROUND);
    boolean inspecting = SetlogPreferences.isOn(SetlogPreferences.CONTRADICTIONS);
    Duration limit = SetlogPreferences.auto().limit();
    Map<ComponentReview, Done> reviews = new LinkedHashMap<>();
    for (String name : mostUrgentFirst(names.stream().filter(one -> !isCurrent(one)).toList())) {
      touched.remove(name);
      List<Long> model = ProjectFiles.modelStamp(project, name);
      done.remove(name);
      List<Finding> known =
          Optional.ofNullable(contradictions.get(name))
              .filter(last -> last.model().equals(model))
              .map(Contradictions::findings)
              .orElse(List.of());
      Done state = new Done(model, ProjectFiles.stamp(project, name, "bps"));
      ComponentReview review = new ComponentReview(context, name, known);
      reviews.put(review, state);
      review.publish();
      if (proving) {
        review.prove(Collections.min(List.of(QUICK, limit)), context::checkCancelled);
      }
    }
    if (inspecting) {
      for (Map.Entry<ComponentReview, Done> entry : reviews.entrySet()) {
        inspect(entry.getKey(), entry.getValue(), false);
      }
    }
    for (Map.Entry<ComponentReview, Done> entry : reviews.entrySet()) {
      ComponentReview review = entry.getKey();
      if (proving) {
        review.prove(limit, giveWay);
      }
      if (inspecting) {
        giveWay.run();
        inspect(review, entry.getValue(), true);
      }
      done.put(review.name(), entry.getValue());
    }
  }

  private void inspect(ComponentReview review, Done state, boolean thoroughly)
      throws CoreException {
    review.inspect(thoroughly);
    contradictions.put(review.name(), new Contradictions(state.model(), review.contradictions()));
  }

  private static Set<String> componentsOf(Project files) {
    Set<String> names = new TreeSet<>(files.unbuilt());
    files.components().forEach(component -> names.add(component.name()));
    // The obligations of a theory, or of a deleted machine, have no source that we know.
    names.removeIf(name -> files.sourceOf(name).isEmpty());
    return names;
  }

  private boolean isCurrent(String name) {
    Done last = done.get(name);
    return last != null
        && !touched.contains(name)
        && last.model().equals(ProjectFiles.modelStamp(project, name))
        && last.statuses().equals(ProjectFiles.stamp(project, name, "bps"));
  }

  /** The one that was saved last, and then those that were built last, as its refinements were. */
  private List<String> mostUrgentFirst(List<String> names) {
    Optional<String> saved = names.stream().max(Comparator.comparing(this::lastEdit));
    Comparator<String> urgency =
        Comparator.comparing(
            name ->
                saved.equals(Optional.of(name))
                    ? Long.MAX_VALUE
                    : project.getFile(name + ".bpo").getLocalTimeStamp());
    return names.stream().sorted(urgency.reversed()).toList();
  }

  private long lastEdit(String name) {
    return Math.max(
        project.getFile(name + ".bum").getLocalTimeStamp(),
        project.getFile(name + ".buc").getLocalTimeStamp());
  }
}
