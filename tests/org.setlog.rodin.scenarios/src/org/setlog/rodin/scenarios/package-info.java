/** Tests that run inside a real Rodin in which the update site is installed. */
@NullMarked
package org.setlog.rodin.scenarios;

import org.jspecify.annotations.NullMarked;
