package org.setlog.eventb.report;

import java.io.IOException;
import java.util.List;
import org.setlog.eventb.findings.Finding;

/** An output format. Results arrive on one thread, with those of a component together. */
sealed interface Report permits TextReport, JsonReport, JunitReport, HtmlReport {
  /** One result, or several that the same values refute. */
  void add(List<Result> alike);

  /** Ends a component. The findings are its own, less the false obligations. */
  void conclude(List<Finding> findings);

  void finish() throws IOException;
}
