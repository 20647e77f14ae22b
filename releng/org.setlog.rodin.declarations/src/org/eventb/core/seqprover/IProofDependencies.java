package org.eventb.core.seqprover;

import java.util.Set;
import org.eventb.core.ast.Predicate;

public interface IProofDependencies {
  Set<Predicate> getUsedHypotheses();
}
