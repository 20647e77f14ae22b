package org.setlog.solver.models;

/** Why there is no counterexample to show, from the least telling reason to the most. */
enum Obstacle {
  NONE_IN_SCOPE("no small counterexample was found"),
  TOO_LARGE("the sets are too large to search for a counterexample"),
  UNCONFIRMED("a possible counterexample could not be confirmed"),
  UNINTERPRETED("an operator of unknown meaning bars a counterexample");

  private final String phrase;

  Obstacle(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }

  Obstacle orWorse(Obstacle other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
