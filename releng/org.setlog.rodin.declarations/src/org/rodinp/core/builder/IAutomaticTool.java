package org.rodinp.core.builder;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

public interface IAutomaticTool {
  boolean run(IFile source, IFile target, IProgressMonitor monitor) throws CoreException;

  void clean(IFile source, IFile target, IProgressMonitor monitor) throws CoreException;
}
