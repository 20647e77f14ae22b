package org.setlog.eventb.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * JSON Lines: one object for each obligation, written as soon as it is known. It runs inside Rodin
 * too, which has no JSON library.
 */
final class JsonReport implements Report {
  private final PrintWriter out;

  JsonReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void add(Result result) {
    Finding finding = result.finding();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("project", string(result.project()));
    fields.put("component", string(result.component()));
    fields.put("obligation", string(result.obligation()));
    fields.put("verdict", string(finding.verdict()));
    fields.put("millis", BigDecimal.valueOf(result.nanos() / 1000, 3).toPlainString());
    if (finding instanceof Finding.Proved proved) {
      fields.put("hypotheses", array(proved.hypotheses()));
    } else if (finding instanceof Finding.Refuted refuted) {
      fields.put("counterexample", values(refuted.values()));
    } else if (finding instanceof Finding.Unknown unknown) {
      fields.put("reason", string(unknown.reason()));
      if (unknown.candidate().isPresent()) {
        fields.put("candidate", values(unknown.candidate().get().values()));
        fields.put("unchecked", array(unknown.candidate().get().unchecked()));
      }
    }
    out.print(object(fields) + "\n");
    out.flush();
  }

  @Override
  public void finish() {
    out.flush();
  }

  private static String values(Finding.Values values) {
    Map<String, String> fields = new LinkedHashMap<>();
    values
        .plain()
        .bindings()
        .forEach(binding -> fields.put(binding.name(), string(binding.value())));
    return object(fields);
  }

  private static String object(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> string(field.getKey()) + ":" + field.getValue())
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static String array(List<String> items) {
    return items.stream().map(JsonReport::string).collect(Collectors.joining(",", "[", "]"));
  }

  private static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char character : text.toCharArray()) {
      if (character == '"' || character == '\\') {
        quoted.append('\\').append(character);
      } else if (character < ' ') {
        quoted.append("\\u%04X".formatted((int) character));
      } else {
        quoted.append(character);
      }
    }
    return quoted.append('"').toString();
  }
}
