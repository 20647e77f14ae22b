/** State machines: their declarations, verification conditions and scenarios. */
@NullMarked
package org.setlog.lang.machines;

import org.jspecify.annotations.NullMarked;
