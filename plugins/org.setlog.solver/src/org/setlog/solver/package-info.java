/** The set solver's facade: a problem goes in, an outcome comes out. */
@NullMarked
package org.setlog.solver;

import org.jspecify.annotations.NullMarked;
