/** Checks the solver's verdicts and rules against brute force, the evaluator and Z3. */
@NullMarked
package org.setlog.solver.soundness;

import org.jspecify.annotations.NullMarked;
