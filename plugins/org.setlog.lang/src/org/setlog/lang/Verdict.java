package org.setlog.lang;

import java.util.Map;

/** Whether a goal has a solution. */
public sealed interface Verdict {
  /** It has this one: the text of a value for each variable. */
  record Sat(Map<String, String> values) implements Verdict {}

  /** It has none. */
  record Unsat() implements Verdict {}

  /** Neither could be shown. */
  record Unknown(String reason) implements Verdict {}
}
