package org.setlog.eventb;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eventb.core.ast.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The most recently used hypotheses, with the solver's work on them. Threads may share it.
 *
 * <p>Rodin's equality of predicates compares the type of every identifier, so a hypothesis that is
 * parsed anew for each obligation is found, and the same text over other types is not.
 */
final class HypothesisCache {
  private final Map<Predicate, Translated> entries = new LinkedHashMap<>(1024, 0.75f, true);
  private final long capacity;
  private long nodes;

  /** The capacity counts the nodes of the terms. */
  HypothesisCache(long capacity) {
    this.capacity = capacity;
  }

  Translated get(Predicate hypothesis) {
    Translated known = find(hypothesis);
    return known != null ? known : add(hypothesis, Translated.of(hypothesis, true));
  }

  synchronized void clear() {
    entries.clear();
    nodes = 0;
  }

  private synchronized @Nullable Translated find(Predicate hypothesis) {
    return entries.get(hypothesis);
  }

  private synchronized Translated add(Predicate hypothesis, Translated translated) {
    Translated earlier = entries.putIfAbsent(hypothesis, translated);
    if (earlier != null) {
      return earlier;
    }
    nodes += translated.term().size();
    Iterator<Translated> eldestFirst = entries.values().iterator();
    while (nodes > capacity) {
      nodes -= eldestFirst.next().term().size();
      eldestFirst.remove();
    }
    return translated;
  }
}
