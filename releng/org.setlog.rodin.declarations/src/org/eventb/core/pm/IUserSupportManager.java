package org.eventb.core.pm;

import java.util.Collection;

public interface IUserSupportManager {
  Collection<IUserSupport> getUserSupports();

  void addChangeListener(IUserSupportManagerChangedListener listener);

  void removeChangeListener(IUserSupportManagerChangedListener listener);
}
