package org.eventb.core.pm;

public interface IUserSupport {
  IProofState[] getPOs();
}
