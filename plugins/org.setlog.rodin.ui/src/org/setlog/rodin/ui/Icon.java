package org.setlog.rodin.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.plugin.AbstractUIPlugin;

/** The files under {@code icons} that the code uses. */
public enum Icon {
  SETLOG,
  LONGER,
  REFUTED,
  ANOTHER,
  HOLDS,
  FAILS,
  UNDECIDED,
  CHANGED;

  public ImageDescriptor descriptor() {
    return AbstractUIPlugin.imageDescriptorFromPlugin(
        "org.setlog.rodin.ui", "icons/" + name().toLowerCase(Locale.ROOT) + ".png");
  }

  /** Shared, and disposed with the display. Call it on the UI thread. */
  public Image image() {
    String key = Icon.class.getName() + "." + name();
    if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
      JFaceResources.getImageRegistry().put(key, descriptor());
    }
    return JFaceResources.getImageRegistry().get(key);
  }
}
