/** Checks each project in the background after it is built, and keeps what it finds. */
@NullMarked
package org.setlog.rodin.review;

import org.jspecify.annotations.NullMarked;
