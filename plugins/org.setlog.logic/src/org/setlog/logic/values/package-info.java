/** The values that terms denote, and models that give them to constants. */
@NullMarked
package org.setlog.logic.values;

import org.jspecify.annotations.NullMarked;
