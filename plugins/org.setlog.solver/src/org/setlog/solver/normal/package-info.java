/** Rewrites formulas into the equivalent normal form that the search works on. */
@NullMarked
package org.setlog.solver.normal;

import org.jspecify.annotations.NullMarked;
