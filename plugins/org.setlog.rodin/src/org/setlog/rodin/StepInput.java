package org.setlog.rodin;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eventb.core.seqprover.IReasonerInputReader;
import org.eventb.core.seqprover.IReasonerInputWriter;
import org.eventb.core.seqprover.SerializeException;
import org.eventb.core.seqprover.reasonerInputs.EmptyInput;

/**
 * What a proof file holds about a setlog step: {@code format=1 millis=5000}, then {@code selected}
 * if it saw only the selected hypotheses, or {@code values=…} if it is a counterexample.
 *
 * <p>Rodin loses the whole proof if one input fails to load. So text in another format is kept and
 * written back as it came, and the step replays with the default settings.
 */
class StepInput extends EmptyInput {
  private static final String KEY = "setlog";
  private static final Pattern FORMAT =
      Pattern.compile("format=1 millis=(\\d{1,9})( selected)?(?: values=(.*))?", Pattern.DOTALL);

  /** A replay may be the first call after a start, and must not fail for being slower. */
  private static final Duration LEAST_FOR_REPLAY = Duration.ofSeconds(5);

  private final String text;
  private final Settings settings;
  private final String values;

  StepInput(Settings settings) {
    this(settings, "");
  }

  StepInput(Settings settings, String values) {
    text =
        "format=1 millis="
            + settings.limit().toMillis()
            + (settings.selectedOnly() ? " selected" : "")
            + (values.isEmpty() ? "" : " values=" + values);
    this.settings = settings;
    this.values = values;
  }

  StepInput(StepInput other) {
    text = other.text;
    settings = other.settings;
    values = other.values;
  }

  StepInput(IReasonerInputReader reader) throws SerializeException {
    text = reader.getString(KEY);
    Matcher matcher = FORMAT.matcher(text);
    boolean known = matcher.matches();
    long millis =
        Math.max(known ? Long.parseLong(matcher.group(1)) : 0, LEAST_FOR_REPLAY.toMillis());
    settings = new Settings(Duration.ofMillis(millis), known && matcher.group(2) != null, true);
    values = known ? Objects.requireNonNullElse(matcher.group(3), "") : "";
  }

  final void write(IReasonerInputWriter writer) throws SerializeException {
    writer.putString(KEY, text);
  }

  final Settings settings() {
    return settings;
  }

  /**
   * The stored form of a counterexample, which has a version of its own; empty if there is none.
   */
  final String values() {
    return values;
  }
}
