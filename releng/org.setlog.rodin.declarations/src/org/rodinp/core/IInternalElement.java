package org.rodinp.core;

public interface IInternalElement extends IRodinElement {
  IInternalElement getRoot();

  IRodinFile getRodinFile();
}
