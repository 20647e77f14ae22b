package org.eventb.core.seqprover;

public interface ITacticDescriptor {}
