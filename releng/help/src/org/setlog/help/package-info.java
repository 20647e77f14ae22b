/** Turns a page of the manual into Eclipse help, at build time. */
@NullMarked
package org.setlog.help;

import org.jspecify.annotations.NullMarked;
