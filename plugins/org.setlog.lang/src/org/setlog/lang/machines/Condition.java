package org.setlog.lang.machines;

import java.util.List;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Place;

/**
 * A verification condition.
 *
 * @param satisfiable whether it holds when the goal has a solution, or when it has none
 * @param assumable the calls of the axioms and invariants that a proof may assume
 * @param typing a formula that fixes the types of the goal's variables
 */
record Condition(
    String name, boolean satisfiable, Expr goal, List<Expr> assumable, Expr typing, Place place) {}
