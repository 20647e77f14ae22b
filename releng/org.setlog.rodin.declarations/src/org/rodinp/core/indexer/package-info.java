/** Declares what we use of this package of Rodin, to compile against. */
@NullMarked
package org.rodinp.core.indexer;

import org.jspecify.annotations.NullMarked;
