package org.setlog.rodin.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IPOIdentifier;
import org.eventb.core.IPOPredicate;
import org.eventb.core.IPOPredicateSet;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.ISealedTypeEnvironment;
import org.eventb.core.ast.ITypeEnvironmentBuilder;

/**
 * A set of predicates in a file of obligations, with all its ancestors.
 *
 * @param constants the carrier sets and constants
 */
public record HypothesisSet(
    List<Hypothesis> hypotheses, ISealedTypeEnvironment types, Set<String> constants) {
  private static final int CAPACITY = 500;

  /** The obligations of a component share most of their sets, so each is parsed once. */
  private static final Map<Key, HypothesisSet> RECENT = new ConcurrentHashMap<>();

  private record Key(IPOPredicateSet set, long fileStamp, long fileTime, FormulaFactory factory) {}

  static HypothesisSet of(IPOPredicateSet set, FormulaFactory factory) throws CoreException {
    Key key =
        new Key(
            set,
            set.getResource().getModificationStamp(),
            set.getResource().getLocalTimeStamp(),
            factory);
    HypothesisSet known = RECENT.get(key);
    if (known != null) {
      return known;
    }
    HypothesisSet read = read(set, factory);
    if (RECENT.size() >= CAPACITY) {
      RECENT.clear();
    }
    RECENT.put(key, read);
    return read;
  }

  /** The first set of a chain declares the constants. */
  private static HypothesisSet read(IPOPredicateSet set, FormulaFactory factory)
      throws CoreException {
    IPOPredicateSet above = set.getParentPredicateSet();
    HypothesisSet parent =
        above != null
            ? of(above, factory)
            : new HypothesisSet(List.of(), factory.makeTypeEnvironment().makeSnapshot(), Set.of());
    ITypeEnvironmentBuilder types = parent.types().makeBuilder();
    Set<String> declared = new HashSet<>();
    for (IPOIdentifier stored : set.getIdentifiers()) {
      FreeIdentifier identifier = stored.getIdentifier(factory);
      types.add(identifier);
      declared.add(identifier.getName());
    }
    List<Hypothesis> hypotheses = new ArrayList<>(parent.hypotheses());
    for (IPOPredicate predicate : set.getPredicates()) {
      hypotheses.add(new Hypothesis(predicate.getPredicate(types), predicate.getSource()));
    }
    return new HypothesisSet(
        hypotheses, types.makeSnapshot(), above == null ? declared : parent.constants());
  }
}
