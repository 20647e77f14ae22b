package org.eventb.core;

import org.eclipse.core.runtime.CoreException;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.rodinp.core.IInternalElement;

public interface IPOIdentifier extends IInternalElement {
  FreeIdentifier getIdentifier(FormulaFactory factory) throws CoreException;
}
