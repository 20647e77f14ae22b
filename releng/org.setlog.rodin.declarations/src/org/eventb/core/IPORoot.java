package org.eventb.core;

public interface IPORoot extends IEventBRoot {
  IPOPredicateSet getPredicateSet(String name);
}
