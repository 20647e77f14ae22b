package org.setlog.eventb.report;

/** What became of one obligation. It holds no formula, so a finished project's memory is freed. */
public record Result(
    String project, String component, String obligation, String goal, Answer answer, long nanos) {

  Result with(Answer other) {
    return new Result(project, component, obligation, goal, other, nanos);
  }

  String qualifiedName() {
    return qualifiedComponent() + "/" + obligation;
  }

  String qualifiedComponent() {
    return project + "/" + component;
  }
}
