package org.setlog.rodin;

import java.util.List;
import java.util.StringJoiner;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Counterexample.Binding;

/** A counterexample as the label of a row of the proof tree. */
final class CounterexampleLabel {
  /** In characters. Past it, only the goal's own identifiers are listed. */
  private static final int LENGTH = 1000;

  /** In characters. A row of a native tree cannot be arbitrarily wide. */
  private static final int VALUE_LENGTH = 400;

  private static final String NEW_LINE = "\n  ";

  private CounterexampleLabel() {}

  /** Only GTK's trees have rows of several lines. */
  static String of(Counterexample counterexample) {
    return of(counterexample, "gtk".equals(System.getProperty("osgi.ws")));
  }

  /** For the status line. */
  static String onOneLine(String label) {
    return label.replace(NEW_LINE, " ");
  }

  static String of(Counterexample counterexample, boolean lineForEachValue) {
    String gap = lineForEachValue ? NEW_LINE : " ";
    List<Binding> bindings = counterexample.bindings();
    StringJoiner label = new StringJoiner(";" + gap, "setlog counterexample:" + gap, "");
    label.setEmptyValue("setlog counterexample: the goal is false as it stands");
    int shown = 0;
    for (Binding binding : bindings) {
      if (binding.inGoal() || label.length() < LENGTH) {
        label.add(binding.name() + " = " + shortened(binding.value()));
        shown++;
      }
    }
    if (shown < bindings.size()) {
      label.add("and " + (bindings.size() - shown) + " more");
    }
    return label.toString();
  }

  private static String shortened(String value) {
    return value.codePointCount(0, value.length()) <= VALUE_LENGTH
        ? value
        : value.substring(0, value.offsetByCodePoints(0, VALUE_LENGTH)) + "…";
  }
}
