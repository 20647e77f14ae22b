/** The application that builds and proves projects without a workbench. */
@NullMarked
package org.setlog.rodin.headless;

import org.jspecify.annotations.NullMarked;
