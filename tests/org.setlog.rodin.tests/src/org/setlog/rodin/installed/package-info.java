/** Installs the update site into a copy of a real Rodin, and runs the scenarios there. */
@NullMarked
package org.setlog.rodin.installed;

import org.jspecify.annotations.NullMarked;
