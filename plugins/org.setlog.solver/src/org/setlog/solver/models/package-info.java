/** Finds small counter-models, by grounding a sequent into a circuit over linear constraints. */
@NullMarked
package org.setlog.solver.models;

import org.jspecify.annotations.NullMarked;
