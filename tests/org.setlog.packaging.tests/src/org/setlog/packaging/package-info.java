/** Tests of what the build hands to users: the two archives and the start scripts. */
@NullMarked
package org.setlog.packaging;

import org.jspecify.annotations.NullMarked;
