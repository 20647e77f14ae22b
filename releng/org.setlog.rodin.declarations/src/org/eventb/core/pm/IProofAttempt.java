package org.eventb.core.pm;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eventb.core.IPSStatus;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.seqprover.IProofTree;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.RodinDBException;

public interface IProofAttempt {
  void commit(boolean manual, @Nullable IProgressMonitor monitor) throws RodinDBException;

  void dispose();

  FormulaFactory getFormulaFactory();

  String getName();

  IProofTree getProofTree();

  IPSStatus getStatus();

  boolean isBroken() throws RodinDBException;
}
