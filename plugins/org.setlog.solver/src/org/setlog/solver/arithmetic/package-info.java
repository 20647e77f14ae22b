/** Incremental linear arithmetic over the integers. */
@NullMarked
package org.setlog.solver.arithmetic;

import org.jspecify.annotations.NullMarked;
