/** The ways to apply setlog in a proof, and the icon of a refuted node. */
@NullMarked
package org.setlog.rodin.ui.tactic;

import org.jspecify.annotations.NullMarked;
