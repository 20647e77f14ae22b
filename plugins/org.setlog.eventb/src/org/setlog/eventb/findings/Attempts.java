package org.setlog.eventb.findings;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.setlog.eventb.Watchdog;
import org.setlog.eventb.files.Obligation;
import org.setlog.logic.Deadline;

/** Work that only adds to a result, so that its failure must cost no verdict. */
public final class Attempts {
  /** It may load obligations. */
  public interface Work<T> extends Watchdog.Work<T, Obligation.UnreadableException> {}

  private Attempts() {}

  /**
   * Empty if the goal cannot be read, or the time, the stack or the heap runs out, or on Cancel.
   */
  public static <T> Optional<T> within(Duration limit, BooleanSupplier cancelled, Work<T> work) {
    try {
      return Optional.of(Watchdog.run(limit, cancelled, work));
    } catch (Obligation.UnreadableException
        | Deadline.Reached
        | StackOverflowError
        | OutOfMemoryError e) {
      return Optional.empty();
    }
  }
}
