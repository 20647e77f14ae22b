package org.rodinp.core;

public interface IRodinElement {
  String getElementName();
}
