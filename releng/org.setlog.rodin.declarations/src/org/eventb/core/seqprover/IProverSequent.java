package org.eventb.core.seqprover;

import java.util.Collection;
import org.eventb.core.ast.Predicate;
import org.jspecify.annotations.Nullable;

public interface IProverSequent {
  boolean containsHypotheses(Collection<Predicate> predicates);

  @Nullable Object getOrigin();

  Predicate goal();

  Iterable<Predicate> hypIterable();

  boolean isSelected(Predicate hypothesis);
}
