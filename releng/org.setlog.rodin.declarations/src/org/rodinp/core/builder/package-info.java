/** Declares what we use of this package of Rodin, to compile against. */
@NullMarked
package org.rodinp.core.builder;

import org.jspecify.annotations.NullMarked;
