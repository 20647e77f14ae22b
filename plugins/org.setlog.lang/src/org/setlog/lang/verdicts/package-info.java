/** Decides whether a goal has a solution, by the search that proves Rodin's obligations. */
@NullMarked
package org.setlog.lang.verdicts;

import org.jspecify.annotations.NullMarked;
