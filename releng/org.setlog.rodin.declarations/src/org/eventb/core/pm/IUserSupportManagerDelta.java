package org.eventb.core.pm;

public interface IUserSupportManagerDelta {}
