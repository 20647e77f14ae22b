package org.eventb.core;

public interface IContextRoot extends IEventBRoot {}
