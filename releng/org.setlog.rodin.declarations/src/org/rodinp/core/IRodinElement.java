package org.rodinp.core;

import org.eclipse.core.resources.IResource;
import org.jspecify.annotations.Nullable;

public interface IRodinElement {
  String getElementName();

  String getHandleIdentifier();

  boolean exists();

  IResource getResource();

  IRodinProject getRodinProject();

  boolean isAncestorOf(IRodinElement element);

  @Nullable IRodinElement getParent();
}
