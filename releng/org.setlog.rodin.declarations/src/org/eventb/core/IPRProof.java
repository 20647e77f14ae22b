package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.seqprover.IProofDependencies;
import org.eventb.core.seqprover.IProofSkeleton;
import org.jspecify.annotations.Nullable;
import org.rodinp.core.IInternalElement;

public interface IPRProof extends IInternalElement {
  FormulaFactory getFormulaFactory(@Nullable IProgressMonitor monitor) throws CoreException;

  IProofDependencies getProofDependencies(
      FormulaFactory factory, @Nullable IProgressMonitor monitor) throws CoreException;

  IProofSkeleton getSkeleton(FormulaFactory factory, @Nullable IProgressMonitor monitor)
      throws CoreException;
}
