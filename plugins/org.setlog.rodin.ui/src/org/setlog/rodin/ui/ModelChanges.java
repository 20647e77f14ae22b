package org.setlog.rodin.ui;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.rodinp.core.IRodinElement;
import org.setlog.rodin.workspace.FindingMarkers;

/**
 * Tells, on any thread, which components have had their obligations, proofs or findings rewritten.
 */
public final class ModelChanges implements IResourceChangeListener {
  private static final Set<String> EXTENSIONS = Set.of("bpo", "bpr", "bps");

  private final Consumer<Set<IPath>> listener;

  private ModelChanges(Consumer<Set<IPath>> listener) {
    this.listener = listener;
  }

  public static ModelChanges watch(Consumer<Set<IPath>> listener) {
    ModelChanges changes = new ModelChanges(listener);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    return changes;
  }

  public void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  /** A component is known by the path that its files share. */
  public static IPath componentOf(IRodinElement element) {
    return componentOf(element.getResource());
  }

  private static IPath componentOf(IResource file) {
    return file.getFullPath().removeFileExtension();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    Set<IPath> components = new HashSet<>();
    for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
      for (IResourceDelta file : project.getAffectedChildren()) {
        String extension = file.getResource().getFileExtension();
        if (extension != null && EXTENSIONS.contains(extension)
            || Stream.of(file.getMarkerDeltas()).anyMatch(ModelChanges::isFinding)) {
          components.add(componentOf(file.getResource()));
        }
      }
    }
    if (!components.isEmpty()) {
      listener.accept(components);
    }
  }

  private static boolean isFinding(IMarkerDelta marker) {
    return marker.getKind() != IResourceDelta.CHANGED && marker.isSubtypeOf(FindingMarkers.FINDING);
  }
}
