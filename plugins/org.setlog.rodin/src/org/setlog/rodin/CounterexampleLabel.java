package org.setlog.rodin;

import java.util.List;
import java.util.StringJoiner;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Counterexample.Binding;

/** A counterexample as one line of the proof tree. */
final class CounterexampleLabel {
  /** In characters. Past it, only the goal's own identifiers are listed. */
  private static final int LENGTH = 1000;

  /** In characters. A row of a native tree cannot be arbitrarily wide. */
  private static final int VALUE_LENGTH = 400;

  private CounterexampleLabel() {}

  static String of(Counterexample counterexample) {
    List<Binding> bindings = counterexample.bindings();
    StringJoiner label = new StringJoiner("; ", "setlog counterexample: ", "");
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
