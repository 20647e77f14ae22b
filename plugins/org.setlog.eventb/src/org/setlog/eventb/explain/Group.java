package org.setlog.eventb.explain;

import java.util.List;

/** The values of one kind of identifier; those that matter to the goal come first. */
public record Group(Kind kind, List<Entry> entries) {
  /** In the order of display. */
  public enum Kind {
    SETS("Sets"),
    CONSTANTS("Constants"),
    VARIABLES("Variables"),
    PARAMETERS("Event parameters"),
    /** Such as what a proof step has introduced. */
    OTHER("Other identifiers");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
