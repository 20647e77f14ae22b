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

  /** A replay may be the first call after a start, and must not fail for being slower. */
  private static final Duration LEAST_FOR_REPLAY = Duration.ofSeconds(5);

  private final String text;
  private final Duration limit;

  StepInput(Duration limit) {
    text = "format=1 millis=" + limit.toMillis();
    this.limit = limit;
  }

  StepInput(IReasonerInputReader reader) throws SerializeException {
    text = reader.getString(KEY);
    Matcher matcher = FORMAT.matcher(text);
    long millis = matcher.matches() ? Long.parseLong(matcher.group(1)) : 0;
    limit = Duration.ofMillis(Math.max(millis, LEAST_FOR_REPLAY.toMillis()));
  }

  final void write(IReasonerInputWriter writer) throws SerializeException {
    writer.putString(KEY, text);
  }

  final Duration limit() {
    return limit;
  }
}
