/** The Counterexample view. */
@NullMarked
package org.setlog.rodin.ui.view;

import org.jspecify.annotations.NullMarked;
