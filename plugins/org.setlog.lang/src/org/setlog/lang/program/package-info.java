/** Clauses, the files that they come from, and the library. */
@NullMarked
package org.setlog.lang.program;

import org.jspecify.annotations.NullMarked;
