package org.eventb.core.seqprover;

import org.eventb.core.ast.Predicate;

public interface IReasonerInputReader {
  String getDisplayName();

  Predicate getGoal();

  String getString(String key) throws SerializeException;
}
