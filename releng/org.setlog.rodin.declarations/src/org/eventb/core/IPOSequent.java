package org.eventb.core;

import org.rodinp.core.IRodinElement;

public interface IPOSequent extends IRodinElement {}
