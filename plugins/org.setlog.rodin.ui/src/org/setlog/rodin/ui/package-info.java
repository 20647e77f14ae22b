/** What Setlog adds to Rodin's proving perspective. */
@NullMarked
package org.setlog.rodin.ui;

import org.jspecify.annotations.NullMarked;
