/** Finds the instances of quantifiers and lemmas that are worth adding, cheapest first. */
@NullMarked
package org.setlog.solver.matching;

import org.jspecify.annotations.NullMarked;
