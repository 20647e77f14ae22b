/** The setlog command. */
@NullMarked
package org.setlog.cli;

import org.jspecify.annotations.NullMarked;
