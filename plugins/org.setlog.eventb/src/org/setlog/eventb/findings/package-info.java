/** What is wrong with a model, found in one way for Rodin and for the command line. */
@NullMarked
package org.setlog.eventb.findings;

import org.jspecify.annotations.NullMarked;
