package org.eventb.core;

import org.rodinp.core.IInternalElement;

public interface IAxiom extends IInternalElement {}
