package org.eventb.core.pm;

import java.util.Collection;

public interface IUserSupportManager {
  Collection<IUserSupport> getUserSupports();
}
