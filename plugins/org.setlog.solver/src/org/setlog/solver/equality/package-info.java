/** Congruence closure with explanations, undone with the search's decisions. */
@NullMarked
package org.setlog.solver.equality;

import org.jspecify.annotations.NullMarked;
