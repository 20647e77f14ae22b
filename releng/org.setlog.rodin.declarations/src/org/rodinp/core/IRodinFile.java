package org.rodinp.core;

public interface IRodinFile extends IRodinElement {
  IInternalElement getRoot();

  boolean hasUnsavedChanges() throws RodinDBException;
}
