/** The prover as reasoners and tactics of Rodin's sequent prover. */
@NullMarked
package org.setlog.rodin;

import org.jspecify.annotations.NullMarked;
