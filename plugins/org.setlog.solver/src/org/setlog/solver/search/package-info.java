/** The proof search: clause learning over the formulas that matter, with lemmas added on demand. */
@NullMarked
package org.setlog.solver.search;

import org.jspecify.annotations.NullMarked;
