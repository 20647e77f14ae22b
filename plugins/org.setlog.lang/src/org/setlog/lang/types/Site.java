package org.setlog.lang.types;

import org.jspecify.annotations.Nullable;
import org.setlog.lang.program.Clause;
import org.setlog.lang.syntax.Place;

/** The clause or goal that is being checked, for error messages. */
record Site(@Nullable Place place, String description) {
  static final Site GOAL = new Site(null, "the goal");

  static Site of(Clause clause) {
    return new Site(clause.place(), Terms.indicator(clause.head()));
  }

  TypeError wrong(String cause) {
    return new TypeError(place, "type error in " + description + ": " + cause, false);
  }

  TypeError undeclared(String cause) {
    return new TypeError(place, "type error in " + description + ": " + cause, true);
  }
}
