package org.setlog.lang.answers;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setlog.lang.syntax.Expr;

/**
 * One answer in solved form: values for the goal's variables, and the constraints left on the
 * variables that have none. Fresh variables are named {@code _N1}, {@code _N2} and so on.
 */
public record Answer(Map<String, Expr> bindings, List<Expr> constraints) {
  public Answer {
    bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    constraints = List.copyOf(constraints);
  }
}
