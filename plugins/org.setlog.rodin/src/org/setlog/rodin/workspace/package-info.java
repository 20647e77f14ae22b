/** Reads and marks the workspace without getting in the way of Rodin's builder. */
@NullMarked
package org.setlog.rodin.workspace;

import org.jspecify.annotations.NullMarked;
