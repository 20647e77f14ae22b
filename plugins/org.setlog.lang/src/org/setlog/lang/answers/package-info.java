/** Runs programs: answers by set unification and rewriting, on a trail. */
@NullMarked
package org.setlog.lang.answers;

import org.jspecify.annotations.NullMarked;
