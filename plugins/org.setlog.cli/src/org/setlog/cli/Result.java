package org.setlog.cli;

/** What became of one obligation. It holds no formula, so a finished project's memory is freed. */
record Result(
    String project, String component, String obligation, String goal, Finding finding, long nanos) {

  String qualifiedComponent() {
    return project + "/" + component;
  }
}
