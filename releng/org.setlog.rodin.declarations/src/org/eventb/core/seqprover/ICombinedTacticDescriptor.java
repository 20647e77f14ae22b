package org.eventb.core.seqprover;

public interface ICombinedTacticDescriptor extends ITacticDescriptor {}
