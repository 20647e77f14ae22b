package org.rodinp.core;

public interface IRodinProject extends IRodinElement {
  IRodinFile[] getRodinFiles() throws RodinDBException;
}
