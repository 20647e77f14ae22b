package org.setlog.eventb.explain;

import java.util.List;

/**
 * A relation with one row for each pair, or for each region of an infinite one.
 *
 * @param from the heading of the first column
 * @param to the heading of the second
 * @param note empty, or how many rows are left out
 */
public record Table(String from, String to, List<Row> rows, String note) {
  /** It has changed if the state on the other side of the event lacks it. */
  public record Row(String from, String to, boolean changed) {}
}
