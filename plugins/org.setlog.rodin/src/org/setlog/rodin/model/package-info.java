/** Reads labels, kinds of identifiers and actions from a built Rodin project. */
@NullMarked
package org.setlog.rodin.model;

import org.jspecify.annotations.NullMarked;
