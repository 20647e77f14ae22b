/** A clause-learning core that a theory steers, and that records where each clause came from. */
@NullMarked
package org.setlog.solver.sat;

import org.jspecify.annotations.NullMarked;
