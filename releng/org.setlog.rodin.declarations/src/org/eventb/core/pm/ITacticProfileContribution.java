package org.eventb.core.pm;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.seqprover.ITacticDescriptor;

public interface ITacticProfileContribution {
  ITacticDescriptor create() throws CoreException;
}
