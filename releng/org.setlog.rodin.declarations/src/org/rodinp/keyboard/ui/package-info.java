/** Declares what we use of this package of Rodin, to compile against. */
@NullMarked
package org.rodinp.keyboard.ui;

import org.jspecify.annotations.NullMarked;
