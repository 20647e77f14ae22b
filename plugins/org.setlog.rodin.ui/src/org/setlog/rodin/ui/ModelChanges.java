package org.setlog.rodin.ui;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.rodinp.core.IRodinElement;

/** Tells, on any thread, which components have had their obligations or proofs rewritten. */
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
        if (extension != null && EXTENSIONS.contains(extension)) {
          components.add(componentOf(file.getResource()));
        }
      }
    }
    if (!components.isEmpty()) {
      listener.accept(components);
    }
  }
}
