package org.setlog.eventb.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The hypotheses that Rodin selects when it opens an obligation. */
record Selection(List<StoredPredicate> singles, List<Range> ranges) {
  /** The sets after the first, up to and including the last. */
  record Range(PredicateSet after, PredicateSet last) {}

  Set<StoredPredicate> among(List<PredicateSet> chain) {
    Set<StoredPredicate> selected = new HashSet<>(singles);
    for (Range range : ranges) {
      int last = chain.indexOf(range.last());
      for (int i = chain.indexOf(range.after()) + 1; i <= last; i++) {
        selected.addAll(chain.get(i).predicates());
      }
    }
    return selected;
  }
}
