package org.eventb.core.pm;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eventb.core.seqprover.ITacticDescriptor;

public interface ITacticProfileContribution extends IExecutableExtensionFactory {
  @Override
  ITacticDescriptor create() throws CoreException;
}
