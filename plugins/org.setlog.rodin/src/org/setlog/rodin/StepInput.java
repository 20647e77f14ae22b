package org.setlog.rodin;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eventb.core.seqprover.IReasonerInputReader;
import org.eventb.core.seqprover.IReasonerInputWriter;
import org.eventb.core.seqprover.SerializeException;
import org.eventb.core.seqprover.reasonerInputs.EmptyInput;

/**
 * What a proof file holds about a setlog step: {@code format=1 millis=5000}.
 *
 * <p>Rodin loses the whole proof if one input fails to load. So text in another format is kept and
 * written back as it came, and the step replays with a default time limit.
 */
class StepInput extends EmptyInput {
  private static final String KEY = "setlog";
  private static final Pattern FORMAT = Pattern.compile("format=1 millis=(\\d{1,9})");
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(5);

  private final String text;

  StepInput(Duration limit) {
    text = "format=1 millis=" + limit.toMillis();
  }

  StepInput(IReasonerInputReader reader) throws SerializeException {
    text = reader.getString(KEY);
  }

  final void write(IReasonerInputWriter writer) throws SerializeException {
    writer.putString(KEY, text);
  }

  final Duration limit() {
    Matcher matcher = FORMAT.matcher(text);
    return matcher.matches() ? Duration.ofMillis(Long.parseLong(matcher.group(1))) : DEFAULT_LIMIT;
  }
}
