/** The terms of the {log} language, with their reader and printer. */
@NullMarked
package org.setlog.lang.syntax;

import org.jspecify.annotations.NullMarked;
