package org.setlog.lang.verdicts;

import java.util.Optional;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.logic.Deadline;

/** Rewrites negations, so that they can be run. */
public final class Negation {
  private Negation() {}

  /**
   * A formula without {@code neg} that means {@code neg(formula)}. Its own variables are all bound,
   * and have names that the formula does not use. There is none if the formula needs recursion or
   * control, or has a local variable that neither an equation nor a membership bounds.
   */
  public static Optional<Expr> of(Program program, Expr formula) {
    Expansion expansion = new Expansion(program, Deadline.never(), Exprs.variables(formula));
    try {
      return Optional.of(Writing.formula(expansion.goal(formula, false), expansion::fresh));
    } catch (Unsupported e) {
      return Optional.empty();
    }
  }
}
