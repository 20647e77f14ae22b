package org.setlog.rodin;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eventb.core.IPORoot;
import org.rodinp.core.IRodinFile;
import org.rodinp.core.RodinCore;
import org.rodinp.core.builder.IAutomaticTool;
import org.rodinp.core.builder.IExtractor;
import org.rodinp.core.builder.IGraph;

/** Rodin's builder calls this whenever it has made a component's obligations anew. */
public final class ContradictionTrigger implements IExtractor, IAutomaticTool {
  /** The type of the warnings that follow. */
  public static final String MARKER = "org.setlog.rodin.contradiction";

  @Override
  public void extract(IFile source, IGraph graph, IProgressMonitor monitor) throws CoreException {
    IRodinFile file = RodinCore.valueOf(source);
    if (file != null && file.getRoot() instanceof IPORoot obligations) {
      ContradictionJob.check(obligations);
    }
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
