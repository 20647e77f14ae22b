package org.setlog.eventb.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.files.Labels.Label;
import org.setlog.eventb.files.Project.Component;
import org.setlog.logic.Deadline;

/**
 * Hypotheses that several obligations share, less the theorems among them. Threads may share it.
 */
public final class Assumptions {
  private static final Parsed.Readable ABSURD =
      new Parsed.Readable(
          FormulaFactory.getDefault().makeLiteralPredicate(Formula.BFALSE, null), true);

  private final Component component;
  private final PredicateSet set;
  private final @Nullable PredicateSet base;
  private final Set<String> theorems;

  /**
   * Only what the set adds to the base is selected.
   *
   * @param theorems the sources of the theorems that have an obligation in this file
   */
  Assumptions(
      Component component, PredicateSet set, @Nullable PredicateSet base, Set<String> theorems) {
    this.component = component;
    this.set = set;
    this.base = base;
    this.theorems = theorems;
  }

  /**
   * The sequent which says that they contradict each other. A false theorem is not counted, since
   * its own obligation shows it.
   *
   * @throws Deadline.Reached if the time runs out
   */
  public LoadedObligation absurdity(Deadline deadline) {
    Labels labels = component.project().labels();
    List<StoredPredicate> assumed =
        set.hypotheses().stream()
            .filter(one -> one.source().filter(theorems::contains).isEmpty())
            .filter(one -> one.label(labels).filter(Label::theorem).isEmpty())
            .toList();
    Set<StoredPredicate> selected = new HashSet<>(assumed);
    if (base != null) {
      base.hypotheses().forEach(selected::remove);
    }
    return new LoadedObligation(component, assumed, selected, ABSURD, false, Set.of(), deadline);
  }
}
