/** The optional type system of {log} programs. */
@NullMarked
package org.setlog.lang.types;

import org.jspecify.annotations.NullMarked;
