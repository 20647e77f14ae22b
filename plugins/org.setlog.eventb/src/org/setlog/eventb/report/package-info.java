/** The formats of a report, for the command line and for Rodin without a window. */
@NullMarked
package org.setlog.eventb.report;

import org.jspecify.annotations.NullMarked;
