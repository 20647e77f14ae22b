package org.setlog.rodin.ui.tactic;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ITactic;
import org.eventb.ui.prover.DefaultTacticProvider.DefaultPredicateApplication;
import org.eventb.ui.prover.ITacticApplication;
import org.eventb.ui.prover.ITacticProvider;
import org.jspecify.annotations.Nullable;

/** An entry of the drop-down in Proof Control. Its id says which. */
public final class DropdownEntry implements ITacticProvider, IExecutableExtension {
  private Variant variant = Variant.USUAL;

  /** Rodin leaves the button disabled for an application that is not a predicate application. */
  private final class Application extends DefaultPredicateApplication {
    @Override
    public ITactic getTactic(String @Nullable [] inputs, @Nullable String globalInput) {
      return variant.tactic();
    }

    @Override
    public String getTacticID() {
      return variant.id();
    }
  }

  @Override
  public void setInitializationData(
      IConfigurationElement element, String attribute, @Nullable Object data) {
    variant = Variant.withId(element.getAttribute("id"));
  }

  @Override
  public List<ITacticApplication> getPossibleApplications(
      @Nullable IProofTreeNode node, @Nullable Predicate hypothesis, @Nullable String globalInput) {
    return node != null && Variant.appliesTo(node) ? List.of(new Application()) : List.of();
  }
}
