package org.setlog.lang.machines;

import java.util.List;
import java.util.Map;
import org.setlog.lang.syntax.Expr;

/** What became of a verification condition. */
public sealed interface Outcome {
  /** It holds, given the named axioms and invariants. */
  record Proved(List<String> needed) implements Outcome {}

  /** It fails for these values. There are none if it was to have a solution and has none. */
  record Refuted(Map<String, Expr> counterexample) implements Outcome {}

  /** It is neither proved nor refuted. */
  record Unknown(String reason) implements Outcome {}
}
