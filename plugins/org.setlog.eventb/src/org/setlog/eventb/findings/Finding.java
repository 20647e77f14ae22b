package org.setlog.eventb.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.setlog.eventb.Texts;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.model.Source;

/**
 * Something that the engineer must look at. It holds no formula.
 *
 * @param component empty if it is about a whole project, or a path that gave none
 * @param message a sentence without its capital and its stop, which makes sense without the kind
 * @param place the element at fault, or else its file, if that is known
 * @param obligations the one that is false, or those of the dead event
 */
public record Finding(
    Kind kind,
    String project,
    String component,
    String message,
    Optional<Source> place,
    List<String> obligations) {
  private static final int LONGEST_MESSAGE = 1000;

  /** What is wrong. */
  public enum Kind {
    FALSE_OBLIGATION,
    CONTRADICTORY_AXIOMS,
    CONTRADICTORY_INVARIANTS,
    DEAD_EVENT,
    INCOMPLETE_COMPONENT;

    /** Such as "dead event". */
    public String title() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Bounds the message. */
  public Finding {
    message = Texts.cut(message, LONGEST_MESSAGE);
    obligations = List.copyOf(obligations);
  }

  /** Of input that gave no project. */
  public static Finding incomplete(String message) {
    return new Finding(Kind.INCOMPLETE_COMPONENT, "", "", message, Optional.empty(), List.of());
  }

  /** The component's name is empty for the whole project. */
  public static Finding incomplete(Project project, String component, String message) {
    return new Finding(
        Kind.INCOMPLETE_COMPONENT,
        project.name(),
        component,
        message,
        project.sourceOf(component),
        List.of());
  }

  /** Of a machine or context for which Rodin has generated nothing. */
  public static Finding unbuilt(Project project, String component) {
    return incomplete(
        project, component, "it has no .bpo file, so none of its obligations is proved");
  }

  /** Whether it takes from what the verdict on this obligation of its component means. */
  public boolean qualifies(String obligation) {
    return switch (kind) {
      case FALSE_OBLIGATION -> false;
      case DEAD_EVENT -> obligations.contains(obligation);
      case CONTRADICTORY_AXIOMS, CONTRADICTORY_INVARIANTS, INCOMPLETE_COMPONENT -> true;
    };
  }

  /** {@code project/component}, as far as it has them. */
  public String subject() {
    return component.isEmpty() ? project : project + "/" + component;
  }

  /** The kind, the subject and the message. */
  public String line() {
    return kind.title() + ": " + (project.isEmpty() ? "" : subject() + ": ") + message;
  }
}
