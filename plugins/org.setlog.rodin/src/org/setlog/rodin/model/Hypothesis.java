package org.setlog.rodin.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ILabeledElement;
import org.eventb.core.ast.Predicate;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;

/** A predicate of a file of obligations, and the element of the model that it comes from. */
public record Hypothesis(Predicate predicate, IRodinElement source) {

  /**
   * The label of each wanted predicate, or its text if it has none. Another component's label reads
   * {@code component/label} if a second component uses it too.
   */
  public static List<String> names(
      List<Predicate> wanted, List<Hypothesis> known, String component) {
    Map<Predicate, Hypothesis> byPredicate = new HashMap<>();
    known.forEach(hypothesis -> byPredicate.put(hypothesis.predicate(), hypothesis));
    List<String> names = new ArrayList<>();
    for (Predicate predicate : wanted) {
      names.add(
          Optional.ofNullable(byPredicate.get(predicate))
              .flatMap(hypothesis -> hypothesis.name(known, component))
              .orElseGet(predicate::toString));
    }
    return names;
  }

  private Optional<String> name(List<Hypothesis> known, String component) {
    Optional<String> label = label();
    String own = component();
    boolean ambiguous =
        label.isPresent()
            && !own.equals(component)
            && known.stream()
                .anyMatch(other -> !other.component().equals(own) && other.label().equals(label));
    return ambiguous ? label.map(text -> own + "/" + text) : label;
  }

  private String component() {
    return source instanceof IInternalElement element ? element.getRoot().getElementName() : "";
  }

  /** Read each time, since a new label need not change the obligations. */
  private Optional<String> label() {
    try {
      return source instanceof ILabeledElement labelled
          ? Optional.of(labelled.getLabel())
          : Optional.empty();
    } catch (CoreException removed) {
      return Optional.empty();
    }
  }
}
