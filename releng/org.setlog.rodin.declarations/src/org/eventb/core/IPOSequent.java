package org.eventb.core;

import org.rodinp.core.IInternalElement;
import org.rodinp.core.RodinDBException;

public interface IPOSequent extends IInternalElement {
  IPOPredicate[] getGoals() throws RodinDBException;

  IPOPredicateSet[] getHypotheses() throws RodinDBException;

  IPOSource[] getSources() throws RodinDBException;
}
