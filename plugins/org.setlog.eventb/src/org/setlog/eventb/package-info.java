/** The Event-B prover that the Rodin plug-in and the command line share. */
@NullMarked
package org.setlog.eventb;

import org.jspecify.annotations.NullMarked;
