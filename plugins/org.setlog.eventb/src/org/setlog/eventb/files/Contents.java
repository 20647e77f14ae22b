package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.setlog.eventb.Texts;
import org.setlog.eventb.files.Labels.Label;
import org.setlog.eventb.files.Project.Component;

/**
 * What one file of obligations holds.
 *
 * @param axioms empty, like the next, if the file has no such set of hypotheses
 * @param all the axioms and the invariants
 * @param events those with a guard; each adds its guards to all the above
 * @param blank whether the file has no hypotheses either, as when Rodin's generator has failed
 */
public record Contents(
    Component component,
    List<Obligation> obligations,
    Optional<Assumptions> axioms,
    Optional<Assumptions> all,
    List<GuardedEvent> events,
    boolean blank) {
  private static final int MOST_NAMES = 6;

  /**
   * What Rodin left out because of errors in the model, as a sentence's end. Empty if it left out
   * nothing.
   */
  public Optional<String> inaccuracy() {
    Project project = component.project();
    if (obligations.stream().allMatch(Obligation::isAccurate)
        && !project.isMarkedInaccurate(component.name())) {
      return Optional.empty();
    }
    Optional<CheckedFile> machine = project.checked(component.name());
    List<String> leftOut = machine.map(this::leftOut).orElse(List.of());
    List<String> changed =
        machine.stream()
            .flatMap(file -> file.root().all("scEvent").stream())
            .filter(event -> event.has("accurate", "false"))
            .map(Element::label)
            .toList();
    if (!leftOut.isEmpty()) {
      return Optional.of("Rodin left out " + Texts.few(leftOut, MOST_NAMES) + " because of errors");
    }
    Optional<String> uninitialised = machine.flatMap(Contents::uninitialised);
    if (uninitialised.isPresent()) {
      return Optional.of("INITIALISATION gives no value to " + uninitialised.get());
    }
    return Optional.of(
        changed.isEmpty()
            ? "Rodin left out a part of it, or of what it builds on, because of errors"
            : "Rodin changed " + Texts.few(changed, MOST_NAMES) + " because of errors");
  }

  /** Rodin adds an action of its own that gives those variables any value. */
  private static Optional<String> uninitialised(CheckedFile machine) {
    return machine
        .root()
        .flattened()
        .filter(element -> element.label().equals("GEN") && element.formula().endsWith(":∣ ⊤"))
        .map(
            action ->
                Texts.few(
                    List.of(action.formula().replace(":∣ ⊤", "").strip().split(", ?")), MOST_NAMES))
        .findFirst();
  }

  /** The labels of the elements that the user wrote, and the checked machine lacks. */
  private List<String> leftOut(CheckedFile machine) {
    String file = component.name() + ".bum";
    Set<List<String>> kept =
        machine
            .root()
            .flattened()
            .flatMap(element -> element.source().stream())
            .map(Handle::parse)
            .filter(handle -> handle.file().equals(file))
            .map(Handle::names)
            .collect(Collectors.toSet());
    Map<List<String>, Label> written = component.project().labels().allIn(file);
    List<String> labels = new ArrayList<>();
    written.forEach(
        (names, label) -> {
          Label event = names.size() > 1 ? written.get(names.subList(0, 1)) : null;
          if (!kept.contains(names)
              && !label.text().isEmpty()
              && (event == null || kept.contains(names.subList(0, 1)))) {
            labels.add(event == null ? label.text() : event.text() + "/" + label.text());
          }
        });
    return labels;
  }
}
