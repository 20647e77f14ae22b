package org.setlog.lang.machines;

import java.util.List;
import org.setlog.lang.program.Clause;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Place;
import org.setlog.lang.types.Terms;

/**
 * An axiom, invariant, initial state, operation or proof of a machine.
 *
 * @param arguments distinct names, by which the parts of a machine share their variables
 */
record Part(String name, List<String> arguments, List<Clause> clauses) {
  Expr call() {
    return Terms.call(name, arguments.stream().<Expr>map(Expr.Variable::new).toList());
  }

  Place place() {
    return clauses.get(0).place();
  }
}
