/** Declares what we use of this package of Rodin, to compile against. */
@NullMarked
package org.eventb.ui.prover;

import org.jspecify.annotations.NullMarked;
