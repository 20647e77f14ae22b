package org.rodinp.core;

import org.eclipse.core.resources.IFile;

public interface IInternalElement extends IRodinElement {
  IInternalElement getRoot();

  IRodinFile getRodinFile();

  @Override
  IFile getResource();
}
