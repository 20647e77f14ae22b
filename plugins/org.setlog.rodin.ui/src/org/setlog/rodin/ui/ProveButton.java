package org.setlog.rodin.ui;

import java.time.Duration;
import java.util.List;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.ui.prover.DefaultTacticProvider.DefaultPredicateApplication;
import org.eventb.ui.prover.ITacticApplication;
import org.eventb.ui.prover.ITacticProvider;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.SetlogTactic;

/** The setlog button of the Proof Control toolbar. It is enabled on an open goal. */
public final class ProveButton implements ITacticProvider {
  private static final Duration LIMIT = Duration.ofSeconds(5);

  /** Rodin leaves the button disabled for an application that is not a predicate application. */
  private static final class Application extends DefaultPredicateApplication {
    @Override
    public ITactic getTactic(String @Nullable [] inputs, @Nullable String globalInput) {
      return new SetlogTactic(LIMIT);
    }

    @Override
    public String getTacticID() {
      return "org.setlog.rodin.ui.prove";
    }
  }

  @Override
  public List<ITacticApplication> getPossibleApplications(
      @Nullable IProofTreeNode node, @Nullable Predicate hypothesis, @Nullable String globalInput) {
    return node != null && node.isOpen() ? List.of(new Application()) : List.of();
  }
}
