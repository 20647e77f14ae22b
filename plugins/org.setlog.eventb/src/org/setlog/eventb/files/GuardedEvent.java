package org.setlog.eventb.files;

import java.util.List;
import java.util.Optional;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.model.Source;

/**
 * An event, as a file of obligations has it.
 *
 * @param key the name that Rodin's checker gave it, which is not its label
 */
public record GuardedEvent(
    Component component, String key, Assumptions guards, List<Obligation> obligations) {
  /** Empty if neither a checked machine nor an obligation gives it away. */
  public Optional<String> label() {
    return checked()
        .map(Element::label)
        .or(() -> obligations.stream().map(first -> first.name().split("/", 2)[0]).findFirst());
  }

  public Optional<Source> source() {
    return checked().flatMap(Element::source).map(source -> Handle.parse(source).source());
  }

  private Optional<Element> checked() {
    Optional<CheckedFile> machine = component.project().checked(component.name());
    return obligations.isEmpty()
        ? machine.flatMap(
            file ->
                file.root().all("scEvent").stream()
                    .filter(event -> event.has("name", key))
                    .findFirst())
        : machine.flatMap(file -> file.eventOf(obligations.get(0).name()));
  }
}
