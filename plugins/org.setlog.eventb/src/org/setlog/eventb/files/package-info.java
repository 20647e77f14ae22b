/** Finds Rodin projects in folders and archives, and reads their proof obligations. */
@NullMarked
package org.setlog.eventb.files;

import org.jspecify.annotations.NullMarked;
