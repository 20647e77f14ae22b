/** Seeded random terms, models and sequents, and a naive judge for them. */
@NullMarked
package org.setlog.logic.random;

import org.jspecify.annotations.NullMarked;
