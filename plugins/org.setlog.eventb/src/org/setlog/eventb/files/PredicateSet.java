package org.setlog.eventb.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Identifiers and hypotheses that obligations share, on top of those of a parent set. It does not
 * change once its file is read.
 */
final class PredicateSet {
  private final Map<String, String> types = new HashMap<>();
  private final List<StoredPredicate> predicates = new ArrayList<>();
  private @Nullable PredicateSet parent;
  private volatile @Nullable String digest;

  /** The nearest ancestor with identifiers; most sets of a long chain have none. */
  private @Nullable PredicateSet outerScope;

  /** False if the identifier already has another type. */
  boolean declare(String identifier, String type) {
    String earlier = types.put(identifier, type);
    return earlier == null || earlier.equals(type);
  }

  void add(StoredPredicate predicate) {
    predicates.add(predicate);
  }

  /** The parent must have been given its own. */
  void extend(PredicateSet base) {
    parent = base;
    outerScope = base.types.isEmpty() ? base.outerScope : base;
  }

  List<StoredPredicate> predicates() {
    return predicates;
  }

  /** The identifiers of this set alone. */
  Set<String> identifiers() {
    return types.keySet();
  }

  /** The type of an identifier of this set or an ancestor, as text. */
  @Nullable String typeOf(String identifier) {
    for (PredicateSet set = this; set != null; set = set.outerScope) {
      String type = set.types.get(identifier);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  Stream<String> declaredTypes() {
    return chain().stream().flatMap(set -> set.types.values().stream());
  }

  /** The root first and this set last. */
  List<PredicateSet> chain() {
    List<PredicateSet> chain = new ArrayList<>();
    for (PredicateSet set = this; set != null; set = set.parent) {
      chain.add(set);
    }
    Collections.reverse(chain);
    return chain;
  }

  /** Its own predicates after those of its ancestors. */
  List<StoredPredicate> hypotheses() {
    List<StoredPredicate> all = new ArrayList<>();
    chain().forEach(set -> all.addAll(set.predicates));
    return all;
  }

  /** Stands for the identifiers and predicates of this set and its ancestors. */
  String digest() {
    String above = "";
    for (PredicateSet set : chain()) {
      String own = set.digest;
      if (own == null) {
        List<String> parts = new ArrayList<>(List.of(above, new TreeMap<>(set.types).toString()));
        set.predicates.forEach(predicate -> parts.add(predicate.text()));
        own = Digests.of(parts);
        set.digest = own;
      }
      above = own;
    }
    return above;
  }
}
