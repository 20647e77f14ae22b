/** Declares what we use of this package of Rodin, to compile against. */
@NullMarked
package org.eventb.core.seqprover.proofBuilder;

import org.jspecify.annotations.NullMarked;
