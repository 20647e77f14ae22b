package org.rodinp.core.builder;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

public interface IExtractor {
  void extract(IFile source, IGraph graph, IProgressMonitor monitor) throws CoreException;
}
