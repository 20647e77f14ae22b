package org.setlog.logic.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.setlog.logic.Term;

/** Remembers what was found of closed terms, and which of them were undecided. */
final class Memo<T> {
  private final Map<Term, Optional<T>> known = new HashMap<>();

  T get(Term term, Supplier<T> computation) {
    Optional<T> result = known.get(term);
    if (result == null) {
      try {
        result = Optional.of(computation.get());
      } catch (Undecided undecided) {
        result = Optional.empty();
      }
      known.put(term, result);
    }
    return result.orElseThrow(() -> Undecided.INSTANCE);
  }
}
