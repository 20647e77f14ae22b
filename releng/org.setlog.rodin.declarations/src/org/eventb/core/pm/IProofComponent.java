package org.eventb.core.pm;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.seqprover.IProofSkeleton;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.RodinDBException;

public interface IProofComponent {
  IProofAttempt createProofAttempt(
      String obligation, String owner, @Nullable IProgressMonitor monitor) throws RodinDBException;

  IProofSkeleton getProofSkeleton(
      String obligation, FormulaFactory factory, @Nullable IProgressMonitor monitor)
      throws RodinDBException;

  ISchedulingRule getSchedulingRule();

  void save(@Nullable IProgressMonitor monitor, boolean force) throws RodinDBException;
}
