/** Sorts, terms and formulas of typed set theory with integers. */
@NullMarked
package org.setlog.logic;

import org.jspecify.annotations.NullMarked;
