/** Tests that drive Rodin's workbench with SWTBot. */
@NullMarked
package org.setlog.rodin.scenarios.ui;

import org.jspecify.annotations.NullMarked;
