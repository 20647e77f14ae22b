/** The Setlog Results view. */
@NullMarked
package org.setlog.rodin.ui.results;

import org.jspecify.annotations.NullMarked;
