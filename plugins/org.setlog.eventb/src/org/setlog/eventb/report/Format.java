package org.setlog.eventb.report;

import java.io.PrintWriter;

/** The formats of a report. */
public enum Format {
  TEXT,
  JSON,
  JUNIT,
  HTML;

  /** The writer must encode in UTF-8. Only text heeds {@code verbose}. */
  Report open(PrintWriter out, boolean verbose) {
    return switch (this) {
      case TEXT -> new TextReport(out, verbose);
      case JSON -> new JsonReport(out);
      case JUNIT -> new JunitReport(out);
      case HTML -> new HtmlReport(out);
    };
  }
}
