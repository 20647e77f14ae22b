package org.eventb.core;

public interface IMachineRoot extends IEventBRoot {}
