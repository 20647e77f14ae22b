package org.setlog.eventb.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setlog.eventb.findings.Finding;

/**
 * JSON Lines: one object for each obligation, written once the findings of its component are known.
 */
final class JsonReport implements Report {
  private final PrintWriter out;
  private final List<Result> component = new ArrayList<>();

  JsonReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void add(List<Result> alike) {
    component.addAll(alike);
  }

  @Override
  public void conclude(List<Finding> findings) {
    component.forEach(result -> write(result, findings));
    component.clear();
    out.flush();
  }

  private void write(Result result, List<Finding> findings) {
    Answer answer = result.answer();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("project", Json.string(result.project()));
    fields.put("component", Json.string(result.component()));
    fields.put("obligation", Json.string(result.obligation()));
    fields.put("verdict", Json.string(answer.verdict()));
    fields.put("millis", Json.millis(result.nanos()));
    if (answer instanceof Answer.Proved proved) {
      fields.put("hypotheses", Json.array(proved.hypotheses()));
      fields.put("checked", String.valueOf(proved.checked()));
    } else if (answer instanceof Answer.Refuted refuted) {
      fields.put("counterexample", values(refuted.values()));
    } else if (answer instanceof Answer.Unknown unknown) {
      fields.put("reason", Json.string(unknown.reason()));
      if (unknown.candidate().isPresent()) {
        fields.put("candidate", values(unknown.candidate().get().values()));
        fields.put("unchecked", Json.array(unknown.candidate().get().unchecked()));
      }
    }
    fields.put(
        "warnings",
        Json.array(
            findings.stream()
                .filter(finding -> finding.qualifies(result.obligation()))
                .map(finding -> finding.kind().title() + ": " + finding.message())
                .toList()));
    out.print(Json.object(fields) + "\n");
  }

  @Override
  public void finish() {
    out.flush();
  }

  private static String values(Answer.Values values) {
    Map<String, String> fields = new LinkedHashMap<>();
    values
        .plain()
        .bindings()
        .forEach(binding -> fields.put(binding.name(), Json.string(binding.value())));
    return Json.object(fields);
  }
}
