/** The {log} language for Java programs: load clauses, then run or decide goals. */
@NullMarked
package org.setlog.lang;

import org.jspecify.annotations.NullMarked;
