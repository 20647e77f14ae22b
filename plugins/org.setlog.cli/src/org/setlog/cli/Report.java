package org.setlog.cli;

import java.io.IOException;

/** An output format. Results arrive on one thread, with those of a component together. */
sealed interface Report permits TextReport, JsonReport, JunitReport {
  void add(Result result) throws IOException;

  void finish() throws IOException;
}
