package org.eventb.core.pm;

public interface IUserSupportManagerChangedListener {
  void userSupportManagerChanged(IUserSupportManagerDelta delta);
}
