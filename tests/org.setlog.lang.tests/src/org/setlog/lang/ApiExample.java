package org.setlog.lang;

import java.time.Duration;
import java.util.Iterator;

/** The example of docs/language.md. */
final class ApiExample {
  private ApiExample() {}

  static void run(StringBuilder out) {
    Session session = new Session(out);
    session.define("enrol(Class,Who,Class_) :- Who nin Class & un(Class,{Who},Class_).");
    Duration limit = Duration.ofSeconds(30);

    Iterator<Solution> answers = session.solve("enrol({},ann,C)", limit);
    out.append(answers.next().bindings().get("C")); // {ann}

    Verdict verdict = session.decide("enrol(C,W,D) & nsubset(C,D)", limit);
    if (verdict instanceof Verdict.Unsat) {
      out.append(": nobody is dropped");
    }
  }
}
