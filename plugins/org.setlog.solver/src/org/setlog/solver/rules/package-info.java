/** The laws of sets, relations and numbers, kept as data in the .rules files beside this one. */
@NullMarked
package org.setlog.solver.rules;

import org.jspecify.annotations.NullMarked;
