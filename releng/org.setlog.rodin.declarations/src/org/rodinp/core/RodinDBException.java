package org.rodinp.core;

import org.eclipse.core.runtime.CoreException;

public class RodinDBException extends CoreException {
  private RodinDBException() {
    super(null);
  }
}
