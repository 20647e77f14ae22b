/** What Setlog adds to the Event-B Explorer. */
@NullMarked
package org.setlog.rodin.ui.explorer;

import org.jspecify.annotations.NullMarked;
