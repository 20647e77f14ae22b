/** Explains a counterexample as plain records, which every display draws alike. */
@NullMarked
package org.setlog.eventb.explain;

import org.jspecify.annotations.NullMarked;
