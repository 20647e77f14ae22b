package org.setlog.rodin.review;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.rodinp.core.builder.IAutomaticTool;
import org.rodinp.core.builder.IExtractor;
import org.rodinp.core.builder.IGraph;

/**
 * Rodin's builder loads this class when it meets a machine or a context. That starts the plug-in,
 * which then hears of the end of the build.
 */
public final class BuildTrigger implements IExtractor, IAutomaticTool {
  @Override
  public void extract(IFile source, IGraph graph, IProgressMonitor monitor) {
    // Being loaded was all.
  }

  /** An extractor must belong to a tool. This one has no target, so Rodin never runs it. */
  @Override
  public boolean run(IFile source, IFile target, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public void clean(IFile source, IFile target, IProgressMonitor monitor) {
    // There is no target to remove.
  }
}
