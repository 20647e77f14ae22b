/** Judges formulas under a model, independently of the search. */
@NullMarked
package org.setlog.logic.eval;

import org.jspecify.annotations.NullMarked;
