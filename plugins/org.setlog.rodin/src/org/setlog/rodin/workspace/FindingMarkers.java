package org.setlog.rodin.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eventb.core.IEventBRoot;
import org.eventb.core.IPSStatus;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.model.Source;

/**
 * Findings as Rodin's problem markers, which its editors, its Explorer and its Problems view show.
 * Changing markers needs no lock on a file, so it interrupts no build.
 */
public final class FindingMarkers {
  /** The type of them all. Users' filters may hold it and the next; never change one. */
  public static final String FINDING = "org.setlog.rodin.finding";

  private static final String CONTRADICTION = "org.setlog.rodin.contradiction";

  /** The attribute that names a false obligation. */
  private static final String OBLIGATION = "obligation";

  /** Rodin's attributes for the element, and for the part of it to underline. */
  private static final String ELEMENT = "element";

  private static final String PART = "attributeId";

  private FindingMarkers() {}

  /**
   * Makes the markers of a machine or context those of the findings, and keeps the ones that fit.
   */
  public static void show(IFile source, List<Finding> findings) throws CoreException {
    Map<Map<String, Object>, String> wanted = new LinkedHashMap<>();
    findings.forEach(finding -> wanted.put(attributes(source, finding), type(finding)));
    List<IMarker> unwanted = new ArrayList<>();
    for (IMarker marker : on(source)) {
      boolean fits =
          wanted
              .keySet()
              .removeIf(
                  attributes ->
                      Stream.of(IMarker.MESSAGE, ELEMENT)
                          .allMatch(
                              name ->
                                  marker
                                      .getAttribute(name, "")
                                      .equals(attributes.getOrDefault(name, ""))));
      if (!fits) {
        unwanted.add(marker);
      }
    }
    if (!source.exists() || wanted.isEmpty() && unwanted.isEmpty()) {
      return;
    }
    IWorkspace workspace = source.getWorkspace();
    ICoreRunnable change =
        monitor -> {
          workspace.deleteMarkers(unwanted.toArray(IMarker[]::new));
          for (Map.Entry<Map<String, Object>, String> marker : wanted.entrySet()) {
            source.createMarker(marker.getValue(), marker.getKey());
          }
        };
    workspace.run(change, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static String type(Finding finding) {
    return switch (finding.kind()) {
      case CONTRADICTORY_AXIOMS, CONTRADICTORY_INVARIANTS -> CONTRADICTION;
      case FALSE_OBLIGATION, DEAD_EVENT, INCOMPLETE_COMPONENT -> FINDING;
    };
  }

  private static Map<String, Object> attributes(IFile source, Finding finding) {
    boolean isFalse = finding.kind() == Finding.Kind.FALSE_OBLIGATION;
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, "setlog: " + finding.message());
    attributes.put(IMarker.SEVERITY, isFalse ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.LOCATION, finding.component());
    if (isFalse) {
      attributes.put(OBLIGATION, finding.obligations().get(0));
    }
    finding
        .place()
        .ifPresent(
            place -> {
              ProjectFiles.element(source.getProject(), place)
                  .ifPresent(element -> attributes.put(ELEMENT, element.getHandleIdentifier()));
              partToUnderline(place)
                  .ifPresent(part -> attributes.put(PART, "org.eventb.core." + part));
            });
    return attributes;
  }

  private static Optional<String> partToUnderline(Source place) {
    Matcher kinds = Pattern.compile("\\|org\\.eventb\\.core\\.(\\w+)#").matcher(place.path());
    return kinds
        .results()
        .map(kind -> kind.group(1))
        .reduce((outer, inner) -> inner)
        .map(
            kind ->
                switch (kind) {
                  case "axiom", "invariant", "guard", "witness" -> "predicate";
                  case "action" -> "assignment";
                  case "variant" -> "expression";
                  case "event" -> "label";
                  default -> "";
                })
        .filter(part -> !part.isEmpty());
  }

  /** Those of a file, or of the files of a project. */
  public static List<IMarker> on(IResource resource) {
    try {
      return List.of(resource.findMarkers(FINDING, true, IResource.DEPTH_ONE));
    } catch (CoreException gone) {
      return List.of();
    }
  }

  public static Optional<IRodinElement> element(IMarker marker) {
    return Optional.of(marker.getAttribute(ELEMENT, ""))
        .filter(handle -> !handle.isEmpty())
        .map(RodinCore::valueOf);
  }

  /** The obligation that the marker says is false, if it is such a marker. */
  public static Optional<IPSStatus> falseObligation(IMarker marker) {
    String name = marker.getAttribute(OBLIGATION, "");
    return !name.isEmpty()
            && RodinCore.valueOf(marker.getResource()) instanceof IRodinFile file
            && file.getRoot() instanceof IEventBRoot root
        ? Optional.of(root.getPSRoot().getStatus(name))
        : Optional.empty();
  }

  public static boolean sayFalse(IPSStatus obligation) {
    IEventBRoot root = (IEventBRoot) obligation.getRoot();
    return Stream.of(root.getMachineRoot(), root.getContextRoot())
        .flatMap(source -> on(source.getResource()).stream())
        .anyMatch(
            marker -> marker.getAttribute(OBLIGATION, "").equals(obligation.getElementName()));
  }
}
