package org.setlog.eventb.report;

import java.io.IOException;

/** An output format. Results arrive on one thread, with those of a component together. */
public sealed interface Report permits TextReport, JsonReport, JunitReport, HtmlReport {
  void add(Result result) throws IOException;

  void finish() throws IOException;
}
