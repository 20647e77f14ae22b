package org.eventb.ui.prover;

import java.util.List;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;

public interface ITacticProvider {
  List<ITacticApplication> getPossibleApplications(
      @Nullable IProofTreeNode node, @Nullable Predicate hypothesis, @Nullable String globalInput);
}
