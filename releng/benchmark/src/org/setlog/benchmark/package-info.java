/** Measures the command line as it is shipped. It is not part of any release. */
@NullMarked
package org.setlog.benchmark;

import org.jspecify.annotations.NullMarked;
