package org.setlog.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.setlog.eventb.Counterexample;

/** JSON Lines: one object for each obligation, written as soon as it is known. */
final class JsonReport implements Report {
  private final JsonGenerator json;

  JsonReport(Writer out) throws IOException {
    json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
  }

  @Override
  public void add(Result result) throws IOException {
    Finding finding = result.finding();
    json.writeStartObject();
    json.writeStringField("project", result.project());
    json.writeStringField("component", result.component());
    json.writeStringField("obligation", result.obligation());
    json.writeStringField("verdict", finding.verdict());
    json.writeNumberField("millis", BigDecimal.valueOf(result.nanos() / 1000, 3));
    if (finding instanceof Finding.Proved proved) {
      names("hypotheses", proved.hypotheses());
    } else if (finding instanceof Finding.Refuted refuted) {
      values("counterexample", refuted.values());
    } else if (finding instanceof Finding.Unknown unknown) {
      json.writeStringField("reason", unknown.reason());
      if (unknown.candidate().isPresent()) {
        values("candidate", unknown.candidate().get().values());
        names("unchecked", unknown.candidate().get().unchecked());
      }
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    json.flush();
  }

  private void names(String field, List<String> names) throws IOException {
    json.writeArrayFieldStart(field);
    for (String name : names) {
      json.writeString(name);
    }
    json.writeEndArray();
  }

  private void values(String field, Counterexample values) throws IOException {
    json.writeObjectFieldStart(field);
    for (Counterexample.Binding binding : values.bindings()) {
      json.writeStringField(binding.name(), binding.value());
    }
    json.writeEndObject();
  }
}
